import type {Node, Place} from '@redata/core'
import {quote} from '@redata/kit'
import {Scanner} from './scanner.ts'

/** An entity whose text the internal subset gives. */
export interface InternalEntity {
  /** How it is referred to: `&name;` or `%name;`. */
  readonly reference: string
  readonly text: string
  /** Whether its text is being read, so that a reference to it would never end. */
  isOpen: boolean
}

/** What a reference or a node in an entity counts for beyond its text, since it costs far more. */
const overhead = 16

/** Scans the replacement text of an entity. All of that stands where the outermost reference is. */
export class EntityScanner extends Scanner {
  override readonly isSource: boolean = false
  readonly #entity: InternalEntity
  readonly #outer: Scanner
  readonly #reference: Place

  /** Enters the entity whose reference `outer` has just read, from `start`. */
  constructor(entity: InternalEntity, outer: Scanner, start: number) {
    super(outer.context)
    if (entity.isOpen) {
      outer.fail('recursive-entity', `${quote(entity.reference)} refers to itself`, start)
    }
    entity.isOpen = true
    this.text = entity.text
    this.#entity = entity
    this.#outer = outer
    this.#reference = outer.place(start)
    this.context.expand(entity.text.length + (outer.isSource ? 0 : overhead), this.#reference)
  }

  /** Returns the scanner that met the reference. */
  leave(): Scanner {
    this.#entity.isOpen = false
    return this.#outer
  }

  override place(): Place {
    return this.#reference
  }

  override placed<Made extends Node>(node: Made): Made {
    this.context.expand(overhead, this.#reference)
    const {start: _start, end: _end, ...rest} = node
    return rest as Made
  }

  override fail(ruleId: string, reason: string, start?: number, related?: Place): never {
    const where = ` (in the text of ${quote(this.#entity.reference)})`
    return super.fail(ruleId, reason + where, start, related)
  }
}
