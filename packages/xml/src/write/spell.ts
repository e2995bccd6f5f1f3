import type {Comment, Instruction, Named, Text} from '@redata/core'
import {isSpace, quote} from '@redata/kit'
import {isNcName, isQName, warnOfUnportableName} from '@redata/kit/markup'
import {
  characterReference,
  checkCharacters,
  checkEncodable,
  escapeForCharset,
  type SpellContext
} from './escape.ts'

/** Refuses a name that an element or attribute cannot have. */
export function checkName(node: Named, context: SpellContext): void {
  const {name} = node
  if (!isQName(name)) {
    const reason = `Cannot use ${quote(name)} as the name of an ${node.type}, expected a letter or \`_\`, then letters, digits, \`_\`, \`-\` or \`.\`, with at most one prefix`
    context.fail('invalid-name', reason, node)
  }
  checkEncodable(name, `the name ${quote(name)}`, context, node)
}

/** Spells a CDATA section, which is interrupted for whatever cannot stand inside one. */
export function spellCdata(node: Text, context: SpellContext): string {
  checkCharacters(node.value, context, node)
  const outside = (codePoint: number): string => `]]>${characterReference(codePoint)}<![CDATA[`
  const text = node.value.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', outside(0x0d))
  return `<![CDATA[${escapeForCharset(text, outside, context)}]]>`
}

export function spellComment(node: Comment, context: SpellContext): string {
  const {value} = node
  checkUnescaped(node, 'a comment', context)
  if (value.includes('--') || value.endsWith('-')) {
    const reason = `Cannot write the comment ${quote(value)}, as XML allows no \`--\` in one and no \`-\` at its end; add a space`
    context.fail('invalid-comment', reason, node)
  }
  return `<!--${value}-->`
}

export function spellInstruction(node: Instruction, context: SpellContext): string {
  const {name, value} = node
  if (!isNcName(name) || name.toLowerCase() === 'xml') {
    const reason = `Cannot use ${quote(name)} as the name of an instruction, expected a name without a colon, other than \`xml\``
    context.fail('invalid-name', reason, node)
  }
  checkEncodable(name, `the name ${quote(name)}`, context, node)
  warnOfUnportableName(node, context)
  checkUnescaped(node, 'an instruction', context)
  if (value.includes('?>')) {
    const reason = `Cannot write \`?>\` inside the instruction ${quote(name)}, as that would end it`
    context.fail('invalid-instruction', reason, node)
  }
  if (isSpace(value.charCodeAt(0))) {
    context.note(
      'space-normalized',
      'Space at the start of an instruction will not be read back',
      node
    )
  }
  return value === '' ? `<?${name}?>` : `<?${name} ${value}?>`
}

function checkUnescaped(node: Comment | Instruction, what: string, context: SpellContext): void {
  checkCharacters(node.value, context, node)
  checkEncodable(node.value, what, context, node)
  if (node.value.includes('\r')) {
    context.note(
      'space-normalized',
      `A carriage return in ${what} will be read as a line feed`,
      node
    )
  }
}
