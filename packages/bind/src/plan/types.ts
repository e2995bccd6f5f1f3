import type {Program} from '@redata/xpath/internal'
import type {$ZodType} from 'zod/v4/core'
import type {Annotation} from '../annotate.ts'

/**
 * A schema, taken apart once. We walk the containers ourselves and leave Zod the leaves, checks and
 * codecs: its own walk would overflow the stack, drop `__proto__`, and try unions over and over.
 */
export interface Plan {
  readonly schema: $ZodType
  readonly annotation: Annotation
  readonly shape: Shape
  /** What Zod does to a value of that shape, from the inside out. */
  readonly stages: readonly Stage[]
  readonly isNullable: boolean
  readonly isOptional: boolean
  readonly hasDefault: boolean
  /** For `z.preprocess`, the schema that gets what its function gives. */
  readonly target?: Later<Plan> | undefined
}

/** One layer of a schema, without the layers inside it. */
export interface Stage {
  readonly schema: $ZodType
  /** Whether a layer further out keeps null from this one. */
  readonly isNullable: boolean
  /** Whether a layer further out keeps undefined from this one. */
  readonly isOptional: boolean
}

export type Shape = ScalarShape | Container | AnyShape

export type Container = ListShape | ObjectShape | RecordShape | UnionShape

/** Schemas may recur, so what a container holds is planned when it is first needed. */
export type Later<Value> = () => Value

export type ScalarShape =
  | {readonly kind: 'number' | 'bigint' | 'boolean' | 'date'}
  | {readonly kind: 'string'; readonly hasFormat: boolean}
  | ChoiceShape

/** An enum or a literal. */
export interface ChoiceShape {
  readonly kind: 'choice'
  readonly values: ReadonlySet<unknown>
  /** The values by their text, and by their names in an enum. */
  readonly spellings: ReadonlyMap<string, unknown>
}

/** An array, a set or a tuple. */
export interface ListShape {
  readonly kind: 'list'
  readonly isSet: boolean
  readonly first: Later<readonly Plan[]>
  readonly rest: Later<Plan> | undefined
}

export interface ObjectShape {
  readonly kind: 'object'
  readonly fields: Later<readonly Field[]>
  /** What becomes of names that are no field. Without it, they are passed over. */
  readonly rest: Later<Plan> | 'refused' | undefined
}

/** A record or a map. */
export interface RecordShape {
  readonly kind: 'record'
  readonly isMap: boolean
  readonly key: Plan
  readonly value: Later<Plan>
  readonly requiredKeys: readonly unknown[]
  /** Whether a key that does not fit is kept, with its value as it is. */
  readonly isLoose: boolean
}

export interface UnionShape {
  readonly kind: 'union'
  readonly options: readonly Plan[]
  readonly discriminator: string | undefined
  /** Whether a value must fit only one option. */
  readonly isExclusive: boolean
}

/** Whatever the data holds, as plain JavaScript. */
export interface AnyShape {
  readonly kind: 'any'
}

export interface Field {
  readonly key: string
  /** The name in the data; for a list with a wrapper, that of the wrapper. */
  readonly name: string
  /** The name of the entries of a list with a wrapper. */
  readonly entryName: string | undefined
  /** Whether it is the text of its object's element. */
  readonly isText: boolean
  readonly query: Program | undefined
  readonly plan: Plan
}
