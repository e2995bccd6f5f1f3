import type {Alias, Charset, Leaf, Member, Parent, Scalar, Sink, Value} from '@redata/core'
import {walk} from '@redata/kit'
import {longestImplicitKey} from '../schema/keys.ts'
import {collectionKey, spellKey, spellLeaf, spellProperties} from './values.ts'
import {keyWalker} from './walk-keys.ts'

interface Level {
  closer: string
  /** What goes in front of the next child, and in front of each one after that. */
  next: string
  separator: string
}

/** A value on one line, in flow style. Comments have no place there. */
export function flowText(node: Value, charset?: Charset): string {
  let text = ''
  const append = (piece: string): void => {
    text += piece
  }
  walk(node, new FlowWriter(append, charset))
  return text
}

/** Writes the value that it is sent on one line, in flow style and without comments. */
export class FlowWriter implements Sink {
  readonly #out: (text: string) => void
  readonly #charset: Charset | undefined
  readonly #levels: Level[] = []
  readonly #sendKey = keyWalker(this, collectionKey)

  constructor(out: (text: string) => void, charset?: Charset) {
    this.#out = out
    this.#charset = charset
  }

  open(node: Parent): void {
    if (node.type === 'member') {
      this.#openMember(node)
    } else if (node.type === 'object' || node.type === 'array') {
      const properties = spellProperties(node)
      this.#write((properties && `${properties} `) + (node.type === 'object' ? '{' : '['))
      this.#levels.push({closer: node.type === 'object' ? '}' : ']', next: '', separator: ', '})
    }
  }

  leaf(node: Leaf): void {
    this.#write(spellLeaf(node as Scalar | Alias, 'flow', this.#charset))
  }

  close(): void {
    const closer = this.#levels.pop()?.closer
    if (closer) this.#out(closer)
  }

  #openMember(member: Member): void {
    const key = collectionKey(member) ? undefined : spellKey(member, 'flow', this.#charset)
    if (key === undefined) this.#write('? ')
    else this.#write(key.length > longestImplicitKey ? `? ${key}: ` : `${key}: `)
    this.#levels.push({closer: '', next: '', separator: ': '})
    this.#sendKey(member)
  }

  #write(text: string): void {
    const level = this.#levels.at(-1)
    this.#out(level ? level.next + text : text)
    if (level) level.next = level.separator
  }
}
