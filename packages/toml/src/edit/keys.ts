import type {Nodes, Splice} from '@redata/core'
import type {KeyPart} from '../read/keys.ts'
import {spellKey} from '../write/spell.ts'
import {alignedWidths, spaceBeforeEquals} from './habits.ts'
import type {InlineTable, Mention, Pair, Section, Statement} from './outline.ts'
import type {TomlText} from './toml-text.ts'

/** Renames keys wherever they stand, and spells new ones after the model of old ones. */
export class KeyEdits {
  readonly #source: TomlText
  /** The new names, by the offsets of their members. */
  readonly #names = new Map<number | undefined, string>()
  readonly #renamed = new Set<Statement>()
  readonly #widths = new Map<Section | InlineTable, Map<Pair, number>>()

  constructor(source: TomlText) {
    this.#source = source
  }

  rename(member: Nodes, name: string): void {
    this.#names.set(member.start, name)
    for (const {statement} of this.#source.outline.mentionsOf(member)) this.#renamed.add(statement)
  }

  /** The splices of the renames, for the statements that stay. */
  *splices(isRemoved: (statement: Statement) => boolean): Iterable<Splice> {
    for (const statement of this.#renamed) {
      if (isRemoved(statement)) continue
      const {start} = statement.key[0] as KeyPart
      const {end} = statement.key.at(-1) as KeyPart
      const text = this.upTo({statement, depth: statement.key.length - 1})
      if (statement.type === 'section') yield {start, end, text}
      else yield {start, end: this.#source.skipBlanks(end), text: this.#padded(text, statement)}
    }
  }

  /** A key as far as the part that is mentioned, with its new names. */
  upTo({statement, depth}: Mention): string {
    let text = ''
    let at = (statement.key[0] as KeyPart).start
    for (const part of statement.key.slice(0, depth + 1)) {
      const name = this.#names.get(part.member.start)
      text += this.#source.text.slice(at, name === undefined ? part.end : part.start)
      if (name !== undefined) text += this.spell(name, part)
      at = part.end
    }
    return text
  }

  /** One part of a key. It has quotes if it needs them, or if `model` has them without need. */
  spell(name: string, model: KeyPart | undefined): string {
    const {text, context} = this.#source
    const old = model ? text.slice(model.start, model.end) : ''
    const followsModel = /^["'][\w-]+["']$/.test(old) || !/^[\w-]+$/.test(name)
    return spellKey(name, context.charset, followsModel ? old : '')
  }

  /** A new key and its `=`, spaced and lined up like those of a neighbour. */
  withEquals(key: string, neighbour: Pair): string {
    const {start = 0} = neighbour.member.children[0] as Nodes
    return `${this.#padded(key, neighbour)}=${this.#source.text[start - 1] === '=' ? '' : ' '}`
  }

  #padded(key: string, pair: Pair): string {
    const {holder} = pair
    const widths = this.#widths.get(holder) ?? alignedWidths(this.#source, holder.pairs)
    this.#widths.set(holder, widths)
    const width = widths.get(pair)
    return width ? `${key} `.padEnd(width) : key + spaceBeforeEquals(this.#source, pair)
  }
}
