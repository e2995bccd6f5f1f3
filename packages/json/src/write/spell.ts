import type {Comment, Leaf, WriteContext} from '@redata/core'
import {isNonFinite, quote} from '@redata/kit'

const mayNeedEscapes = /["\\\0-\x1f\ud800-\udfff]/

export function spellString(value: string, {charset}: WriteContext): string {
  const literal = mayNeedEscapes.test(value) ? JSON.stringify(value) : `"${value}"`
  return charset.escape(literal, unicodeEscape)
}

/** Whether a string is spelt by just putting quotes around it. */
export function needsNoEscapes(value: string, {charset}: WriteContext): boolean {
  return !mayNeedEscapes.test(value) && charset.escape(value, unicodeEscape) === value
}

export function unicodeEscape(codePoint: number): string {
  return String.fromCodePoint(codePoint).replace(
    /./gs,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}

export function spellLeaf(node: Leaf, context: WriteContext): string {
  switch (node.type) {
    case 'string':
      return spellString(node.value, context)
    case 'number':
      if (!isNonFinite(node.value)) return node.value
      return context.fail(
        'non-finite-number',
        `JSON cannot hold ${node.value}; make it a string, or write YAML`,
        node
      )
    case 'boolean':
      return node.value ? 'true' : 'false'
    case 'null':
      return 'null'
    default:
      return context.fail(
        'unknown-node',
        `JSON cannot hold a node of type ${quote(node.type)}`,
        node
      )
  }
}

/** A comment that runs to the end of its line if one `endsLine` there and its text suits that. */
export function spellComment({value}: Comment, endsLine: boolean): string {
  // Only a line can hold `*/` as it is.
  const looksLikeBlock = /^\*| $/.test(value) && !value.includes('*/')
  const suitsLine = !looksLikeBlock && !/[\r\n\u2028\u2029]/.test(value)
  return endsLine && suitsLine ? `//${value}` : `/*${value.replaceAll('*/', '* /')}*/`
}
