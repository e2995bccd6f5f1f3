import type {Charset, Context, Declaration, Doctype, WriteContext} from '@redata/core'
import {charsetName, quote} from '@redata/kit'
import {isXmlName} from '@redata/kit/markup'
import {readDoctype} from '../dtd/doctype.ts'
import {Dtd} from '../dtd/dtd.ts'
import {Scanner} from '../read/scanner.ts'
import {isEncodingName, isVersion} from '../syntax/characters.ts'
import {checkEncodable, type SpellContext} from './escape.ts'

/** Whether a reader has to be told the encoding. */
export function needsDeclaration(charset: Charset): boolean {
  return charset.name !== 'utf-8'
}

/** Spells a declaration, with the encoding that the text will really have. */
export function spellDeclaration(node: Declaration, context: SpellContext): string {
  const {version, standalone} = node
  if (!isVersion(version)) {
    const reason = `Cannot declare the version ${quote(String(version))}, expected \`1.0\``
    context.fail('invalid-declaration', reason, node)
  }
  const encoding = encodingToDeclare(node.encoding, context.charset)
  let text = `<?xml version="${version}"`
  if (encoding !== undefined) text += ` encoding="${encoding}"`
  if (standalone !== undefined) text += ` standalone="${standalone ? 'yes' : 'no'}"`
  return `${text}?>`
}

/** The name of an encoding as a declaration gives it. The byte order is not part of that. */
export function encodingLabel(name: string): string {
  return name.toUpperCase().replace(/^(UTF-(?:16|32))[BL]E$/, '$1')
}

function encodingToDeclare(given: string | undefined, charset: Charset): string | undefined {
  const label = encodingLabel(charset.name)
  if (given === undefined) return needsDeclaration(charset) ? label : undefined
  const isTrue = given.toUpperCase() === label || charsetName(given) === charset.name
  return isTrue && isEncodingName(given) ? given : label
}

/** Spells a doctype. Only reading it again, into `dtd`, can tell that no part breaks out of its place. */
export function spellDoctype(
  node: Doctype,
  context: WriteContext,
  dtd: Dtd = new Dtd(true)
): string {
  const refuse = (why: string): never =>
    context.fail('invalid-doctype', `Cannot write the doctype: ${why}`, node)
  const {name, publicId, systemId, value} = node
  if (!isXmlName(name)) refuse(`${quote(String(name))} is not a name`)
  if (publicId !== undefined && systemId === undefined) refuse('a `publicId` needs a `systemId`')
  let text = `<!DOCTYPE ${name}`
  if (systemId !== undefined) {
    text += publicId === undefined ? ' SYSTEM' : ` PUBLIC ${inQuotes(publicId, refuse)}`
    text += ` ${inQuotes(systemId, refuse)}`
  }
  text += value ? ` [${value}]>` : '>'

  const quiet: Context = {...context, fail: (_, reason) => refuse(reason), warn: () => {}}
  const input = new Scanner(quiet)
  input.text = text
  readDoctype(input, dtd)
  if (input.index < text.length) refuse('a `]` ends its internal subset early')
  checkEncodable(text, 'the doctype', context, node)
  return text
}

function inQuotes(id: string, refuse: (why: string) => never): string {
  if (!id.includes('"')) return `"${id}"`
  return id.includes("'") ? refuse(`${quote(id)} has both kinds of quote`) : `'${id}'`
}
