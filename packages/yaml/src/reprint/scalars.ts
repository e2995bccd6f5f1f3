import type {Alias, Member, Nodes, Scalar, StringNode, Value} from '@redata/core'
import type {LayoutContext, Precedent} from '@redata/kit/layout'
import {oldTypeOf} from '../schema/old-types.ts'
import {readPlain, versionIn, wasQuoted, type YamlVersion} from '../schema/plain.ts'
import {
  isPlainSyntax,
  type Setting,
  spellDoubleQuoted,
  spellLiteral,
  spellPlain,
  spellSingleQuoted,
  spellString
} from '../write/strings.ts'
import {spellAsWritten, spellContent, spellKey, spellProperties} from '../write/values.ts'
import {foldLike} from './fold.ts'
import type {Placement} from './placement.ts'
import type {Style} from './style.ts'
import type {Syntax} from './syntax.ts'

/** Spells scalars and keys the way that the author spelt the one that they replace, or its neighbour. */
export class Scalars {
  readonly #context: LayoutContext
  readonly #syntax: Syntax
  readonly #style: Style
  readonly #version: YamlVersion

  constructor(context: LayoutContext, syntax: Syntax, style: Style) {
    this.#context = context
    this.#syntax = syntax
    this.#style = style
    this.#version = versionIn(context.options)
  }

  /** A value with its properties, and with the comment that has to stay on its first line. */
  value(given: Scalar | Alias, placement: Placement, precedent: Precedent | undefined): string {
    const bare = this.#asWritten(given, placement.setting)
    const node = bare === undefined ? withoutSpelling(given) : given
    const properties = this.properties(node, bare === undefined ? precedent : undefined)
    const [first, rest] =
      bare === undefined ? this.#content(node, placement, precedent) : [bare, '']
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
    const {key, name} = member
    const isCurrent = key?.type === 'string' && key.value === name && key.anchor === undefined
    const bare = isCurrent ? this.#asWritten(key, setting) : undefined
    if (bare !== undefined) return bare
    if (
      member.merge ||
      (member.key && member.key.type !== 'string') ||
      member.key?.anchor ||
      member.key?.tag
    ) {
      return spellKey(member, setting, charset)
    }
    const old =
      example && hasPlainKey(example) ? this.#syntax.keyOf(example, setting === 'flow') : undefined
    const written = old ? original.text.slice(old.start, old.end) : ''
    const isSelf = example?.start === member.start
    const isLike = isSelf || example?.name === name
    if (isLike && this.#staysBare(written, name, setting)) return name
    return this.#string(name, setting, example && {value: example.name, written, isSelf})
  }

  #asWritten(node: Scalar | Alias, setting: Setting): string | undefined {
    if (node.type === 'alias') return undefined
    return spellAsWritten(node, setting, this.#context.charset, this.#version)
  }

  /** `yes` replaced by `no` stays plain, so that a YAML 1.1 reader still gets a boolean. */
  #staysBare(written: string, value: string, setting: Setting): boolean {
    if (!isPlainSyntax(value, setting, this.#context.charset)) return false
    const type = oldTypeOf(value)
    const isLike = type ? type === oldTypeOf(written) : shapeOf(value) === shapeOf(written)
    const areStrings = [written, value].every(
      (text) => readPlain(text, this.#version).type === 'string'
    )
    return isLike && areStrings && spellPlain(written, setting) === undefined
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
        old?.type === node.type &&
        written !== '' &&
        contentOf(old) === contentOf(node) &&
        (precedent?.isSelf || !('spelling' in old))
      const isUntagged = old?.start === (old && this.#syntax.endOfProperties(old))
      const text =
        isAsBefore && isUntagged ? written : spellContent(node, placement.setting, charset)
      if (old?.type !== node.type) return [text, '']
      if (node.type === 'boolean') return [inCaseOf(written, text), '']
      return [
        node.type === 'number' && precedent?.isSelf
          ? inRadixOf(written, text, this.#version)
          : text,
        ''
      ]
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
    const mayStayBare = example?.isSelf && !wasQuoted(node)
    if (mayStayBare && this.#staysBare(written, node.value, placement.setting))
      return [node.value, '']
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
    // Where the header states the indent, further spaces on the first line are text.
    const stated = replaced && /^[|>][+-]?([1-9])/.exec(replaced)?.[1]
    const oldIndent = stated
      ? Math.max(0, placement.column) + Number(stated)
      : replaced && /[\r\n]( *)[^ \r\n]/.exec(replaced)?.[1]?.length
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

/** Text with each run of digits made alike, as in `80:80` and `8080:443`. */
function shapeOf(text: string): string {
  return text.replace(/\d+/g, '0')
}

/** Keeps the writer from using a spelling that does not fit here. It is never asked for strings. */
function withoutSpelling(node: Scalar | Alias): Scalar | Alias {
  return node.type === 'alias' || node.type === 'string' ? node : {...node, spelling: undefined}
}

function hasPlainKey({key, merge}: Member): boolean {
  return !merge && (!key || (key.type === 'string' && !key.anchor && !key.tag))
}

function contentOf(node: Nodes): unknown {
  return node.type === 'alias' ? node.name : (node as Scalar).value
}

function inRadixOf(example: string, number: string, version: YamlVersion): string {
  const prefix = (version === '1.1' ? /^0(?:x|(?=\d))/ : /^0[xo]/).exec(example)?.[0]
  if (!prefix || !/^\d+$/.test(number)) return number
  const digits = BigInt(number).toString(prefix === '0x' ? 16 : 8)
  return prefix + (/[a-f]/.test(example) ? digits : digits.toUpperCase())
}

function inCaseOf(example: string, word: string): string {
  if (example === example.toUpperCase()) return word.toUpperCase()
  return /^[TF]/.test(example) ? word.charAt(0).toUpperCase() + word.slice(1) : word
}
