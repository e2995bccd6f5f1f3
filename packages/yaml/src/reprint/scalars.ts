import type {Alias, Member, Nodes, Scalar, StringNode, Value} from '@redata/core'
import type {LayoutContext, Precedent} from '@redata/kit/layout'
import {readKeyword} from '../schema/keywords.ts'
import {readNumber} from '../schema/numbers.ts'
import {
  type Setting,
  spellDoubleQuoted,
  spellLiteral,
  spellPlain,
  spellSingleQuoted,
  spellString
} from '../write/strings.ts'
import {spellContent, spellKey, spellProperties} from '../write/values.ts'
import {foldLike} from './fold.ts'
import type {Placement} from './placement.ts'
import type {Style} from './style.ts'
import type {Syntax} from './syntax.ts'

/** Words, dates and times that are strings in YAML 1.2, and something else in 1.1. */
const oldTypes = [/^(?:y|n|yes|no|on|off)$/i, /^\d[\d_:.TZ+-]*[\dZ]$/]

/** Spells scalars and keys the way that the author spelt the one that they replace, or its neighbour. */
export class Scalars {
  readonly #context: LayoutContext
  readonly #syntax: Syntax
  readonly #style: Style

  constructor(context: LayoutContext, syntax: Syntax, style: Style) {
    this.#context = context
    this.#syntax = syntax
    this.#style = style
  }

  /** A value with its properties, and with the comment that has to stay on its first line. */
  value(node: Scalar | Alias, placement: Placement, precedent: Precedent | undefined): string {
    const properties = this.properties(node, precedent)
    const [first, rest] = this.#content(node, placement, precedent)
    // A tag would take a `,` that touched it for a part of its name.
    const separator = properties !== '' && (first !== '' || placement.setting === 'flow') ? ' ' : ''
    return properties + separator + first + (placement.remark ?? '') + rest
  }

  properties(node: Value, precedent: Precedent | undefined): string {
    const old = precedent?.isSelf ? (precedent.node as Value) : undefined
    const isAsBefore = old?.type === node.type && old.anchor === node.anchor && old.tag === node.tag
    // `!!int` and `!!float` suit only some numbers.
    const text =
      isAsBefore &&
      node.type !== 'number' &&
      this.#context.original.text.slice(old.start, this.#syntax.endOfProperties(old))
    return text && !/[\r\n]/.test(text) ? text : spellProperties(node)
  }

  key(member: Member, setting: Setting, example: Member | undefined): string {
    const {original, charset} = this.#context
    if (
      member.merge ||
      (member.key && member.key.type !== 'string') ||
      member.key?.anchor ||
      member.key?.tag
    ) {
      return spellKey(member, setting, charset)
    }
    const old =
      example && !example.key && !example.merge
        ? this.#syntax.keyOf(example, setting === 'flow')
        : undefined
    const written = old ? original.text.slice(old.start, old.end) : ''
    return this.#string(
      member.name,
      setting,
      example && {value: example.name, written, isSelf: example.start === member.start}
    )
  }

  /** The text on the value's first line, and the lines that follow. */
  #content(
    node: Scalar | Alias,
    placement: Placement,
    precedent: Precedent | undefined
  ): [string, string] {
    const {original, charset} = this.#context
    const habitual =
      node.type === 'string' && !showsQuoting(precedent, placement.setting)
        ? this.#style.quotedString(placement.setting)
        : undefined
    const old = habitual ?? precedent?.node
    const written = old ? original.text.slice(this.#syntax.startOfContent(old), old.end) : ''
    if (node.type !== 'string') {
      const isAsBefore =
        old?.type === node.type && written !== '' && contentOf(old) === contentOf(node)
      const isUntagged = old?.start === (old && this.#syntax.endOfProperties(old))
      const text =
        isAsBefore && isUntagged ? written : spellContent(node, placement.setting, charset)
      if (old?.type !== node.type) return [text, '']
      if (node.type === 'boolean') return [inCaseOf(written, text), '']
      return [node.type === 'number' && precedent?.isSelf ? inRadixOf(written, text) : text, '']
    }
    const block = this.#block(
      node,
      placement,
      precedent?.isSelf && /^[|>]/.test(written) ? written : undefined
    )
    const escapesBreaks = precedent?.isSelf && /^".*\\n/.test(written)
    if (block && !escapesBreaks) return block
    const example =
      old?.type === 'string'
        ? {value: old.value, written, isSelf: !habitual && precedent?.isSelf === true}
        : undefined
    return [this.#string(node.value, placement.setting, example), '']
  }

  /** A block scalar, where the text has several lines or replaces one. */
  #block(
    node: StringNode,
    placement: Placement,
    replaced: string | undefined
  ): [string, string] | undefined {
    const {original, charset, needsCare} = this.#context
    const {value} = node
    if (placement.setting === 'flow' || needsCare(node) || (!replaced && !value.includes('\n')))
      return undefined
    const oldIndent = replaced && /[\r\n]( *)[^ \r\n]/.exec(replaced)?.[1]?.length
    const indent =
      oldIndent && oldIndent > placement.column
        ? oldIndent
        : Math.max(0, placement.column) + Math.max(2, this.#style.step('object'))
    const literal = spellLiteral(value, placement.column, indent, charset)
    if (!literal) return undefined
    const staysFolded = replaced?.startsWith('>') && !/\n./s.test(value)
    const body =
      replaced && staysFolded && /^\S/.test(value) ? foldLike(literal.body, replaced) : literal.body
    return [
      staysFolded ? literal.header.replace('|', '>') : literal.header,
      body.replaceAll('\n', original.eol)
    ]
  }

  #string(
    value: string,
    setting: Setting,
    example: {value: string; written: string; isSelf: boolean} | undefined
  ): string {
    const {charset} = this.#context
    const mark = /^["']/.exec(example?.written ?? '')?.[0]
    if (example && mark && example.value === value && !/[\r\n]/.test(example.written))
      return example.written
    // A neighbour's quotes are a habit only where they were not needed.
    const isQuotedByChoice =
      example && mark && (example.isSelf || spellPlain(example.value, setting) !== undefined)
    const plain = isQuotedByChoice ? undefined : spellPlain(value, setting, charset)
    if (plain !== undefined) return plain
    const isLikeExample = example?.isSelf || example?.value === value
    if (example && isLikeExample && !mark && isSameOldType(example.written, value)) return value

    const preferred = mark ?? this.#style.quoteMark()
    if (preferred === undefined) return spellString(value, setting, charset)
    return (
      (preferred === "'" ? spellSingleQuoted(value, charset) : undefined) ??
      spellDoubleQuoted(value, charset)
    )
  }
}

/** Whether a precedent tells if the author would quote: a neighbour that had to be quoted does not. */
function showsQuoting(precedent: Precedent | undefined, setting: Setting): boolean {
  if (precedent?.node.type !== 'string') return false
  return precedent.isSelf || spellPlain(precedent.node.value, setting) !== undefined
}

/** `yes` replaced by `no` stays plain, so that a YAML 1.1 reader still gets a boolean. */
function isSameOldType(written: string, value: string): boolean {
  const isString = readKeyword(value) === undefined && readNumber(value) === undefined
  const wasOldType = spellPlain(written, 'block') === undefined
  return isString && wasOldType && oldTypes.some((type) => type.test(written) && type.test(value))
}

function contentOf(node: Nodes): unknown {
  return node.type === 'alias' ? node.name : (node as Scalar).value
}

function inRadixOf(example: string, number: string): string {
  const prefix = /^0[xo]/.exec(example)?.[0]
  if (!prefix || !/^\d+$/.test(number)) return number
  const digits = BigInt(number).toString(prefix === '0x' ? 16 : 8)
  return prefix + (/[a-f]/.test(example) ? digits : digits.toUpperCase())
}

function inCaseOf(example: string, word: string): string {
  if (example === example.toUpperCase()) return word.toUpperCase()
  return /^[TF]/.test(example) ? word.charAt(0).toUpperCase() + word.slice(1) : word
}
