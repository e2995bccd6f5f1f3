import fc from 'fast-check'
import {z} from 'zod'

/** A schema, and data for it. `undefined` stands for a key that is missing. */
export interface Case {
  text: string
  schema: z.ZodType
  data: fc.Arbitrary<unknown>
}

type Wrap = (inner: Case) => Case

const word = fc.constantFrom('a', 'bb', 'c c', 'wrong')
const small = fc.integer({min: -2, max: 9})
const few = {maxLength: 3}
const missing = fc.constant(undefined)

const leaves: Case[] = [
  {text: 'string', schema: z.string(), data: word},
  {text: 'string.min', schema: z.string('own: string').min(2, 'own: short'), data: word},
  {text: 'number', schema: z.number(), data: small},
  {text: 'int.min', schema: z.int('own: int').min(0), data: small},
  {text: 'boolean', schema: z.boolean({error: ({code}) => `own: ${code}`}), data: fc.boolean()},
  {text: 'enum', schema: z.enum(['a', 'bb', 'c c'], 'own: enum'), data: word},
  {
    text: 'coerce.date',
    schema: z.coerce.date(),
    data: fc.constantFrom('2024-05-31', 'Fri, 31 May 2024 09:30:00 GMT', 1717147800000, 'wrong')
  }
]

/** A wrapper, with the data that it takes beside that of the schema inside. */
function wrap(name: string, make: (inner: z.ZodType) => z.ZodType, more?: Case['data']): Wrap {
  return ({text, schema, data}) => ({
    text: `${text}.${name}`,
    schema: make(schema),
    data: more ? fc.oneof({arbitrary: data, weight: 2}, more) : data
  })
}

/** Those that `unbind` can go back through. */
export const twoWay: Wrap[] = [
  wrap('optional', (inner) => inner.optional(), missing),
  wrap('exactOptional', (inner) => inner.exactOptional(), missing),
  wrap('nullable', (inner) => inner.nullable(), fc.constant(null)),
  wrap('readonly', (inner) => inner.readonly()),
  wrap('lazy', (inner) => z.lazy(() => inner))
]

export const oneWay: Wrap[] = [
  wrap('default', (inner) => inner.default('default'), missing),
  wrap('catch', (inner) => inner.catch('caught'), missing),
  wrap('catch(input)', (inner) => inner.catch(({input}) => ({input})), missing),
  wrap('preprocess', (inner) => z.preprocess((value) => value, inner), missing),
  wrap('preprocess(??)', (inner) => z.preprocess((value) => value ?? 'bb', inner), missing),
  wrap('transform', (inner) => inner.transform((value) => [value])),
  wrap('refine', (inner) => inner.refine((value) => value !== 'a', 'own: refine'))
]

function containersOf(a: Case, b: Case): Case[] {
  const both = `(${a.text}, ${b.text})`
  const shape = {a: a.schema, b: b.schema}
  const fields = fc.record({a: a.data, b: b.data})
  const present = (each: Case): Case['data'] => each.data.filter((value) => value !== undefined)
  const keyed = fc.dictionary(fc.constantFrom('k1', 'k2', 'other'), a.data)
  const tagged = (tag: string, {schema}: Case) => z.object({tag: z.literal(tag), v: schema})
  return [
    {text: `object${both}`, schema: z.object(shape, 'own: object'), data: fields},
    {text: `strictObject${both}`, schema: z.strictObject(shape), data: fields},
    {
      text: `and${both}`,
      schema: z.object({a: a.schema}).and(z.object({b: b.schema})),
      data: fields
    },
    {text: `array(${a.text})`, schema: z.array(a.schema), data: fc.array(present(a), few)},
    {
      text: `tuple${both}`,
      schema: z.tuple([a.schema, b.schema]),
      data: fc.tuple(present(a), b.data).map((pair) => pair.filter((each) => each !== undefined))
    },
    {text: `record(${a.text})`, schema: z.record(z.string(), a.schema), data: keyed},
    {
      text: `looseRecord(${a.text})`,
      schema: z.looseRecord(z.string().startsWith('k'), a.schema),
      data: keyed
    },
    {
      text: `discriminatedUnion${both}`,
      schema: z.discriminatedUnion('tag', [tagged('x', a), tagged('y', b)], 'own: tag'),
      data: fc.oneof(
        fc.record({tag: fc.constantFrom('x', 'x', 'x', 'z'), v: a.data}),
        fc.record({tag: fc.constant('y'), v: b.data})
      )
    }
  ]
}

/** Schemas of an object with one field, `top`, up to a depth. */
export function cases(wraps: readonly Wrap[], depth = 2): fc.Arbitrary<Case> {
  const wrapped = (level: number): fc.Arbitrary<Case> =>
    fc
      .tuple(bare(level), fc.array(fc.constantFrom(...wraps), {maxLength: 2}))
      .map(([inner, layers]) => layers.reduce((each, layer) => layer(each), inner))
  const bare = (level: number): fc.Arbitrary<Case> => {
    if (level === 0) return fc.constantFrom(...leaves)
    const inner = wrapped(level - 1)
    const container = fc
      .tuple(inner, inner, fc.nat())
      .map(([a, b, pick]) => containersOf(a, b).at(pick % 8) as Case)
    return fc.oneof(bare(0), {arbitrary: container, weight: 3})
  }
  return wrapped(depth).map(({text, schema, data}) => ({
    text,
    schema: z.object({top: schema}),
    data: fc.record({top: data})
  }))
}
