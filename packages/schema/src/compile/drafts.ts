import {Ajv} from 'ajv'
import {Ajv2019} from 'ajv/dist/2019.js'
import {Ajv2020} from 'ajv/dist/2020.js'
import {below, type Fields, isFields} from '../data.ts'

/** A draft of JSON Schema. Newer ones have larger numbers. */
export type Draft = 7 | 2019 | 2020

/** The address of the schema that says what a schema of each draft may be. */
export const metaAddresses: Readonly<Record<Draft, string>> = {
  7: 'http://json-schema.org/draft-07/schema',
  2019: 'https://json-schema.org/draft/2019-09/schema',
  2020: 'https://json-schema.org/draft/2020-12/schema'
}

/** Draft 7 only adds to draft 6, and an address without a draft means the newest. */
const draftsByPath: Readonly<Record<string, Draft>> = {
  'draft-06/': 7,
  'draft-07/': 7,
  'draft/2019-09/': 2019,
  'draft/2020-12/': 2020,
  '': 2020
}

const metaAddress = /^https?:\/\/json-schema\.org\/(draft.*?\/|)(schema|meta\/[a-z-]+)#?$/

/** The draft that an address of json-schema.org belongs to, with `http` or `https`. */
export function draftAt(address: string): Draft | undefined {
  return draftsByPath[metaAddress.exec(address)?.[1] ?? 'none']
}

const metaSchemas = new Map<Draft, Ajv['schemas']>()

/** A schema of json-schema.org, which Ajv brings along. */
export function metaSchemaAt(address: string): Fields | undefined {
  const draft = draftAt(address)
  if (!draft) return undefined
  const Validator = {7: Ajv, 2019: Ajv2019, 2020: Ajv2020}[draft]
  const schemas = metaSchemas.get(draft) ?? new Validator().schemas
  metaSchemas.set(draft, schemas)
  const name = metaAddress.exec(address)?.[2] as string
  return schemas[metaAddresses[draft].replace(/schema$/, name)]?.schema as Fields | undefined
}

/** What a keyword holds: plain data, a schema or a list of them, or an object of schemas. */
type Shape = 'data' | 'schemas' | 'named'

function keywords(shape: Shape, since: Draft, names: string): Array<[string, Keyword]> {
  return names.split(/\s+/).map((name) => [name, {shape, since}])
}

interface Keyword {
  shape: Shape
  since: Draft
}

/** The keywords that say something about a value, apart from references. */
export const assertions: ReadonlyMap<string, Keyword> = new Map([
  ...keywords('data', 7, 'type enum const multipleOf format pattern required uniqueItems'),
  ...keywords('data', 7, 'minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength'),
  ...keywords('data', 7, 'minItems maxItems minProperties maxProperties'),
  ...keywords('data', 2019, 'minContains maxContains dependentRequired'),
  ...keywords('schemas', 7, 'allOf anyOf oneOf not if then else'),
  ...keywords('schemas', 7, 'items additionalItems contains additionalProperties propertyNames'),
  ...keywords('schemas', 2019, 'unevaluatedItems unevaluatedProperties'),
  ...keywords('schemas', 2020, 'prefixItems'),
  ...keywords('named', 7, 'properties patternProperties dependencies'),
  ...keywords('named', 2019, 'dependentSchemas')
])

/** The value of a keyword, with each schema in it replaced. `pointer` leads to that value. */
export function mapSchemas(
  keyword: string,
  value: unknown,
  pointer: string,
  replace: (schema: Fields, pointer: string) => unknown
): unknown {
  const isDefinitions = keyword === '$defs' || keyword === 'definitions'
  const shape = isDefinitions ? 'named' : (assertions.get(keyword)?.shape ?? 'data')
  const one = (each: unknown, at: string): unknown => (isFields(each) ? replace(each, at) : each)
  if (shape === 'data') return value
  if (Array.isArray(value)) return value.map((each, index) => one(each, below(pointer, index)))
  if (shape === 'schemas' || !isFields(value)) return one(value, pointer)
  return Object.fromEntries(
    Object.entries(value).map(([name, each]) => [name, one(each, below(pointer, name))])
  )
}
