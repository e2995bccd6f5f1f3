import type {Axis} from '../model/node.ts'

// The unist tree of an expression. Names are kept as written: `a`, `p:a` or `Q{uri}a`.

/** Where a node stands in the expression, in UTF-16 code units. */
export interface Span {
  /** The offset of its first character. */
  start: number
  /** The offset just past its last. */
  end: number
}

/** The tree of an expression. Its shape is unstable: it may change in any release. */
export interface XpathRoot extends Span {
  type: 'xpath'
  /** The expression, as a list of one. */
  children: [Expression]
}

export type Expression =
  | Literal
  | Variable
  | ContextItem
  | List
  | Path
  | Step
  | Filter
  | Lookup
  | Call
  | DynamicCall
  | FunctionReference
  | InlineFunction
  | MapConstructor
  | ArrayConstructor
  | Unary
  | Binary
  | TypeOperation
  | Binding
  | Conditional

export interface Literal extends Span {
  type: 'stringLiteral' | 'numberLiteral'
  /** The string without its quotes, or the number as written. */
  value: string
}

export interface Variable extends Span {
  type: 'variable'
  name: string
}

export interface ContextItem extends Span {
  type: 'contextItem'
}

/** Whatever stands in parentheses or between commas. */
export interface List extends Span {
  type: 'list'
  children: Expression[]
}

/** What slashes join. `//` is held as the step `descendant-or-self::node()`. */
export interface Path extends Span {
  type: 'path'
  absolute: boolean
  children: Expression[]
}

/** A step along an axis. Its children are its predicates. */
export interface Step extends Span {
  type: 'step'
  axis: Axis
  test: NameTest | KeyTest | KindTest
  children: Expression[]
}

/** A name, in which `*` may stand for the prefix, the local part or both. */
export interface NameTest extends Span {
  type: 'nameTest'
  name: string
}

/** A quoted step. */
export interface KeyTest extends Span {
  type: 'keyTest'
  key: string
}

export interface Filter extends Span {
  type: 'filter'
  children: [base: Expression, predicate: Expression]
}

/** `base?key`, or without a key `base?*`. */
export interface Lookup extends Span {
  type: 'lookup'
  children: [base: Expression, key: Expression] | [base: Expression]
}

/** The `?` of a partial application. */
export interface Placeholder extends Span {
  type: 'placeholder'
}

export type Argument = Expression | Placeholder

export interface Call extends Span {
  type: 'call'
  name: string
  /** Whether the first argument stands before `=>`. */
  arrow: boolean
  children: Argument[]
}

export interface DynamicCall extends Span {
  type: 'dynamicCall'
  arrow: boolean
  children: [callee: Expression, ...Argument[]]
}

export interface FunctionReference extends Span {
  type: 'functionReference'
  name: string
  arity: number
}

export interface InlineFunction extends Span {
  type: 'inlineFunction'
  parameters: Parameter[]
  result?: TypeSyntax | undefined
  children: [body: Expression]
}

export interface Parameter extends Span {
  name: string
  as?: TypeSyntax | undefined
}

export interface MapConstructor extends Span {
  type: 'mapConstructor'
  children: MapEntry[]
}

export interface MapEntry extends Span {
  type: 'mapEntry'
  children: [key: Expression, value: Expression]
}

/** `[a, b]` has a member for each child; `array {a}`, which is curly, one for each item. */
export interface ArrayConstructor extends Span {
  type: 'arrayConstructor'
  curly: boolean
  children: Expression[]
}

export interface Unary extends Span {
  type: 'unary'
  operator: '+' | '-'
  children: [Expression]
}

export type GeneralComparison = '=' | '!=' | '<' | '<=' | '>' | '>='
export type ValueComparison = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge'
export type NodeComparison = 'is' | '<<' | '>>'
export type Arithmetic = '+' | '-' | '*' | 'div' | 'idiv' | 'mod'
export type SetOperator = '|' | 'union' | 'intersect' | 'except'
export type BinaryOperator =
  | GeneralComparison
  | ValueComparison
  | NodeComparison
  | Arithmetic
  | SetOperator
  | 'or'
  | 'and'
  | '||'
  | 'to'
  | '!'

export interface Binary extends Span {
  type: 'binary'
  operator: BinaryOperator
  children: [left: Expression, right: Expression]
}

export interface TypeOperation extends Span {
  type: 'typeOperation'
  operator: 'instance of' | 'treat as' | 'castable as' | 'cast as'
  target: TypeSyntax
  children: [Expression]
}

/** One variable of a `for`, `let`, `some` or `every`. A further one is its body. */
export interface Binding extends Span {
  type: 'binding'
  keyword: 'for' | 'let' | 'some' | 'every'
  name: string
  children: [source: Expression, body: Expression]
}

export interface Conditional extends Span {
  type: 'conditional'
  children: [condition: Expression, then: Expression, otherwise: Expression]
}

/** A sequence type as written. `empty-sequence()` has no `item`. */
export interface TypeSyntax extends Span {
  item?: ItemSyntax | undefined
  occurrence: '' | '?' | '*' | '+'
}

export type ItemSyntax =
  | (Span & {type: 'itemTest'})
  | AtomicTest
  | KindTest
  | (Span & {type: 'mapTest'; key?: AtomicTest; value?: TypeSyntax})
  | (Span & {type: 'arrayTest'; member?: TypeSyntax})
  | (Span & {type: 'functionTest'; parameters?: TypeSyntax[]; result?: TypeSyntax})

export interface AtomicTest extends Span {
  type: 'atomicTest'
  name: string
}

/** `text()`, `element(name, annotation)`, `document-node(content)` and their kin. */
export interface KindTest extends Span {
  type: 'kindTest'
  keyword: string
  name?: string | undefined
  annotation?: AtomicTest | undefined
  content?: KindTest | undefined
}
