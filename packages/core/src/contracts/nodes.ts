import type {Data as UnistData, Node as UnistNode} from 'unist'

/** Metadata of the ecosystem. Augment it to type your own fields; redata defines none. */
export interface Data extends UnistData {}

/** What every node has. */
export interface Node extends UnistNode {
  /** Whatever plugins want to note about the node. */
  data?: Data | undefined
  /** Where the node starts in `origin.text`, in UTF-16 code units. Absent if it was not there. */
  start?: number | undefined
  /** Where the node ends, exclusive. */
  end?: number | undefined
}

/** The comments around a root, document, member or value. They move with what they describe. */
export interface Comments {
  /** On the lines above the node. */
  before?: Comment[] | undefined
  /** At the end of the node's last line; for a document, below its content. */
  after?: Comment[] | undefined
  /** After the last child of a container, or between the key and the value of a member. */
  inside?: Comment[] | undefined
}

/** A node among values, where comments are not children. */
export interface Commented extends Node {
  /** The comments that belong to the node, by where they stand. */
  comments?: Comments | undefined
}

/** What every value may have. */
export interface Labelled extends Commented {
  /** The name by which aliases refer to this value. */
  anchor?: string | undefined
  /** A YAML tag, in full: `!Ref` or `tag:yaml.org,2002:binary`. */
  tag?: string | undefined
}

/** The text that a tree was read from. Writers reuse it for whatever did not change. */
export interface Origin {
  /** The name of the format. */
  format: string
  /** The decoded text, without its byte order mark. */
  text: string
  /** The encoding that the text was read in or declares, in lower case: `utf-8`, `shift_jis`. */
  encoding: string
  /** The `encoding` option, where it is another label of a legacy encoding: `cp932`, `gb2312`. */
  encodingLabel?: string | undefined
  /** Whether the input began with a byte order mark. */
  bom: boolean
  /** The first character, if any, that the input spelt otherwise than its encoding's encoder does. */
  respelt?: number | undefined
  /** The options that it takes to read the text again. */
  options: Record<string, string | number | boolean>
  /** Those of them that are lists of text. */
  lists?: Record<string, string[]> | undefined
}

/** The top of a tree: the documents of one input. */
export interface Root extends Commented {
  type: 'root'
  /** The documents, in order. */
  children: Document[]
  /** The text that the tree was read from. Absent if it was built. */
  origin?: Origin | undefined
}

/** One value, or one element and the markup around it. */
export interface Document extends Commented {
  type: 'document'
  /** The value, or the element and the markup around it. */
  children: DocumentContent[]
}

/** Members, in order. */
export interface ObjectNode extends Spelt {
  type: 'object'
  /** The members, in the order of the text. */
  children: Member[]
}

/** A name and exactly one value. */
export interface Member extends Commented {
  type: 'member'
  /** The key, with its escapes decoded. */
  name: string
  /** The value, as a list of one. */
  children: Value[]
  /** A YAML key that is not a plain string. `name` then holds its text. */
  key?: Value | undefined
  /** Marks a merge key, `<<`. */
  merge?: boolean | undefined
}

/** Values, in order. */
export interface ArrayNode extends Spelt {
  type: 'array'
  /** The entries. */
  children: Value[]
}

/**
 * How a scalar was written, where its value alone would lose meaning: a TOML date, an HCL
 * expression, or a bare `yes` in YAML. A writer of that syntax uses it for as long as it still
 * reads as the node's value. Other writers pass over it.
 */
export interface Spelling {
  /** The name of the format that it is written in. */
  syntax: string
  /** The literal as it was written. */
  text: string
}

/** What every scalar may have, and a container that was given as a literal of some syntax. */
export interface Spelt extends Labelled {
  /** How it was written, where its value alone would lose meaning. */
  spelling?: Spelling | undefined
}

/** A string, with its escapes decoded. */
export interface StringNode extends Spelt {
  type: 'string'
  /** The text, without quotes. */
  value: string
}

/** A number, held as text so that it keeps every digit. */
export interface NumberNode extends Spelt {
  type: 'number'
  /** Digits in JSON's grammar (`1.50`, `9007199254740993`), `Infinity`, `-Infinity` or `NaN`. */
  value: string
}

/** `true` or `false`. */
export interface BooleanNode extends Spelt {
  type: 'boolean'
  /** Which of the two it is, however it was spelt. */
  value: boolean
}

/** `null`. */
export interface NullNode extends Spelt {
  type: 'null'
  value: null
}

/** Stands for the last value before it in its document whose `anchor` is `name`. */
export interface Alias extends Labelled {
  type: 'alias'
  /** The anchor's name, without `*`. */
  name: string
}

/** What elements and attributes have in common. */
export interface Named extends Node {
  /** The name as written, with its prefix. */
  name: string
  /** The namespace, or `null` for none. If absent, whatever `name` means where the node stands. */
  namespace?: string | null | undefined
}

/** An XML element. */
export interface Element extends Named {
  type: 'element'
  /** The attributes in order, namespace declarations among them. */
  attributes: Attribute[]
  /** The content, white space included. */
  children: ElementContent[]
}

/** An attribute, with its references expanded and its value normalised. */
export interface Attribute extends Named {
  type: 'attribute'
  /** The text, without quotes. */
  value: string
  /** Marks an attribute that the DTD declares as an ID. */
  id?: boolean | undefined
}

/** Character data, with its references expanded. */
export interface Text extends Node {
  type: 'text'
  /** The characters, without the marks of a CDATA section. */
  value: string
  /** Marks a CDATA section. */
  cdata?: boolean | undefined
}

/** A comment. `value` is all that stands between its delimiters, spaces included. */
export interface Comment extends Node {
  type: 'comment'
  /** The text, without its delimiters. */
  value: string
}

/** A processing instruction: `<?name value?>`. */
export interface Instruction extends Node {
  type: 'instruction'
  /** The target, such as `xml-stylesheet`. */
  name: string
  /** What follows the target. */
  value: string
}

/** A document type declaration. */
export interface Doctype extends Node {
  type: 'doctype'
  /** The name of the root element. */
  name: string
  /** The identifier after `PUBLIC`. */
  publicId?: string | undefined
  /** The address of the external DTD, which is never opened. */
  systemId?: string | undefined
  /** The internal subset as written, without its brackets; empty if there is none. */
  value: string
}

/** An XML declaration. */
export interface Declaration extends Node {
  type: 'declaration'
  /** The version of XML, such as `1.0`. */
  version: string
  /** The encoding that it names. */
  encoding?: string | undefined
  /** `true` for `yes`, and `false` for `no`. */
  standalone?: boolean | undefined
}

/** The nodes that are values. Augment it to add one. */
export interface ValueMap {
  object: ObjectNode
  array: ArrayNode
  string: StringNode
  number: NumberNode
  boolean: BooleanNode
  null: NullNode
  alias: Alias
}

/** The nodes that an element holds. Augment it to add one. */
export interface ElementContentMap {
  element: Element
  text: Text
  comment: Comment
  instruction: Instruction
}

/** The nodes that a document holds. Augment it to add one. */
export interface DocumentContentMap extends ValueMap {
  element: Element
  comment: Comment
  instruction: Instruction
  doctype: Doctype
  declaration: Declaration
}

/** Any value. */
export type Value = ValueMap[keyof ValueMap]
/** A value that holds no other. */
export type Scalar = StringNode | NumberNode | BooleanNode | NullNode
/** Any child of an element. */
export type ElementContent = ElementContentMap[keyof ElementContentMap]
/** Any child of a document. */
export type DocumentContent = DocumentContentMap[keyof DocumentContentMap]
/** Any node of the markup vocabulary. */
export type Markup = ElementContent | Attribute | Doctype | Declaration
/** Any node. */
export type Nodes = Root | Document | Member | DocumentContent | Markup
/** Any node with children. */
export type Parent = Extract<Nodes, {children: unknown}>
/** Any node that stands among children and has none itself. */
export type Leaf = Exclude<Nodes, Parent | Attribute>

/** The two families of nodes: the values of JSON and its kin, and the markup of XML. */
export type Vocabulary = 'values' | 'markup'
