import type {Attribute, Element} from '@redata/core'
import {collapseSpaces} from '../read/attribute-value.ts'
import type {InternalEntity} from '../read/entity-scanner.ts'
import type {Scanner} from '../read/scanner.ts'

/** A declared entity. Of one that is not internal, only its kind is kept. */
export type Entity = InternalEntity | 'external' | 'unparsed'

/** What a declared type means to a reader that does not validate. */
export type AttributeType = 'text' | 'tokens' | 'id'

interface AttributeList {
  types: Map<string, AttributeType>
  defaults: Map<string, string>
}

/** What the internal subset declares. The first declaration of anything is the one that counts. */
export class Dtd {
  readonly strict: boolean
  readonly entities = new Map<string, Entity>()
  readonly parameterEntities = new Map<string, Entity>()
  isStandalone = false
  /** Whether there is an external subset, or a reference to a parameter entity. */
  hasIndirectParts = false
  /** Whether a parameter entity was left unread, which might override all that comes after it. */
  hasGap = false
  readonly #attributeLists = new Map<string, AttributeList>()

  constructor(strict: boolean) {
    this.strict = strict
  }

  /** Whether a reference to an entity that is not declared here can still be well-formed. */
  get mayDeclareMore(): boolean {
    return this.hasIndirectParts && !this.isStandalone
  }

  get hasAttributeLists(): boolean {
    return this.#attributeLists.size > 0
  }

  declareEntity(name: string, entity: Entity, isParameter: boolean): void {
    const entities = isParameter ? this.parameterEntities : this.entities
    if (!this.hasGap && !entities.has(name)) entities.set(name, entity)
  }

  declareAttribute(element: string, name: string, type: AttributeType, value?: string): void {
    if (this.hasGap) return
    const list = this.#attributeLists.get(element) ?? {types: new Map(), defaults: new Map()}
    this.#attributeLists.set(element, list)
    if (list.types.has(name)) return
    list.types.set(name, type)
    if (value !== undefined) list.defaults.set(name, value)
  }

  /** Whether the spaces of an attribute are trimmed and collapsed when it is read. */
  holdsTokens(element: string, name: string): boolean {
    return (this.#attributeLists.get(element)?.types.get(name) ?? 'text') !== 'text'
  }

  /** Adds default attributes to an element that `input` has just read, and applies their types. */
  completeAttributes({name, attributes}: Element, input: Scanner): void {
    const list = this.hasAttributeLists && this.#attributeLists.get(name)
    if (!list) return
    if (list.defaults.size > 0) addDefaults(attributes, list.defaults, input)
    for (const attribute of attributes) {
      const type = list.types.get(attribute.name) ?? 'text'
      if (type !== 'text') attribute.value = collapseSpaces(attribute.value)
      if (type === 'id') attribute.id = true
    }
  }
}

function addDefaults(attributes: Attribute[], defaults: Map<string, string>, input: Scanner): void {
  const given = new Set(attributes.map((attribute) => attribute.name))
  for (const [name, value] of defaults) {
    if (given.has(name)) continue
    input.context.expand(name.length + value.length + ' =""'.length, input.place(input.index))
    attributes.push({type: 'attribute', name, namespace: null, value})
  }
}
