import type {Fields} from '../data.ts'

/** One way in which a value breaks a schema. */
export interface Fault {
  /** The keyword that failed. `type` also stands for `enum` and `const`. */
  keyword: string
  /** The JSON Pointer of the value. */
  pointer: string
  data: unknown
  /** The schema that has the keyword. */
  schema: Fields
  /** The details that Ajv gives. */
  params: Fields
  /** For `type`: the types that would do, and the single values. */
  wanted?: Wanted
  /** For `required`: the keys of which any one would do. */
  missing?: string[]
  /** Whether `data` is the key of the value, which breaks `propertyNames`. */
  isKey?: boolean
}

export interface Wanted {
  types: string[]
  values: unknown[]
}
