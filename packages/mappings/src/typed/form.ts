import type {Attribute, Context, Element, Node} from '@redata/core'

/** The six types of JSON. */
export const valueTypes = ['object', 'array', 'string', 'number', 'boolean', 'null'] as const

export type ValueType = (typeof valueTypes)[number]

/** What holds a value. */
export type Holder = 'document' | 'object' | 'array'

/** What the start tag of a value says. */
export interface Heading {
  type: ValueType
  /** The key of a member, unless the form wraps members. */
  key?: string | undefined
  /** The attribute that stands for the first member of an object. */
  hoisted?: Attribute | undefined
}

/** A start tag that is being read. */
export interface Tag {
  element: Element
  localName: string
  namespace: string | null
  holder: Holder
  /** The prefixes that are bound on the element. */
  bindings: ReadonlyMap<string, string>
}

/** How one typed mapping spells a value. In all of them, each value is one element. */
export interface Form {
  name: string
  /** Makes the start tag of a value. `key` is given if an object holds it. */
  writeTag(type: ValueType, holder: Holder, key: string | undefined, from: Node): Element
  /** Reads the start tag of a value, or fails. */
  readTag(tag: Tag, context: Context): Heading
  /** Spells a string as the text of its element, which it may mark for that. */
  writeString?(value: string, element: Element): string
  /** Turns the text of a string, number or boolean into its standard spelling. */
  readText?(text: string, type: ValueType, element: Element, context: Context): string
  /** Whether a member is `<item><key>…</key><value>…</value></item>`. */
  wrapsMembers?: boolean
  /** The key of a first member that becomes an attribute of its object, if it holds a string. */
  hoistedKey?: string
  /** Whether a comment or processing instruction is an error. */
  refusesComments?: boolean
  /** Whether a key that an object repeats is an error when it is read. */
  refusesDuplicates?: boolean
}
