import type {NodeTest} from './node.ts'

/** A type of items, and how many of them there may be. */
export interface SequenceType {
  readonly item: ItemType
  readonly least: number
  readonly most: number
  /** As XPath writes it, for messages. */
  readonly text: string
}

export type ItemType =
  | {readonly kind: 'item'}
  /** `name` is a local name in the namespace of XML Schema. */
  | {readonly kind: 'atomic'; readonly name: string}
  | NodeType
  | {readonly kind: 'map'; readonly key: ItemType; readonly value: SequenceType}
  | {readonly kind: 'array'; readonly member: SequenceType}
  | {readonly kind: 'function'; readonly signature: Signature | undefined}

export interface NodeType {
  readonly kind: 'node'
  readonly test: NodeTest
  /** The schema type in `element(name, type)`. */
  readonly annotation?: string | undefined
  /** The element in `document-node(element(…))`. */
  readonly content?: NodeType | undefined
}

export interface Signature {
  readonly parameters: readonly SequenceType[]
  readonly result: SequenceType
}

export const anySequence: SequenceType = {
  item: {kind: 'item'},
  least: 0,
  most: Number.POSITIVE_INFINITY,
  text: 'item()*'
}

/** Exactly one atomic value of a type. */
export function oneAtomic(name: string): SequenceType {
  return {item: {kind: 'atomic', name}, least: 1, most: 1, text: `xs:${name}`}
}
