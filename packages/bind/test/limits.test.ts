import {expect, test} from 'vitest'
import {z} from 'zod'
import {annotate, bind, safeBind} from '../src/index.ts'
import {written} from './support.ts'

test('treats __proto__ and its kin as data', () => {
  const json = '{"__proto__":{"a":1},"constructor":{"a":2}}'
  for (const schema of [z.record(z.string(), z.object({a: z.number()})), z.looseObject({})]) {
    const value = bind(schema, json)
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
    expect(written(schema, value, 'json')).toBe(json)
  }
})

test('recurses to a depth of 1,000, both ways', () => {
  const Tree: z.ZodType = annotate(z.object({a: z.array(z.lazy(() => Tree))}), {root: 'a'})
  const xml = `${'<a>'.repeat(999)}<a x="1"/>${'</a>'.repeat(999)}`
  expect(written(Tree, bind(Tree, xml), 'xml').match(/<a/g)).toHaveLength(1000)
})

test('ends a schema that never goes down', () => {
  const Loop: z.ZodType = z.object({
    self: annotate(
      z.lazy(() => Loop),
      {xpath: '.'}
    )
  })
  expect(safeBind(Loop, '<a/>').error?.ruleId).toBe('max-depth')
  const Left: z.ZodType = z.lazy(() => z.union([Left, z.string()]))
  expect(safeBind(Left, '"a"').error?.ruleId).toBe('schema-too-deep')
})

test('tries nested unions once for each place', () => {
  const next = z.lazy(() => Chain).optional()
  const Chain: z.ZodType = z.union([
    z.object({next, a: z.number()}),
    z.object({next, b: z.number()})
  ])
  const chain = (end: string): string => `${'{"next":'.repeat(200)}${end}${',"b":1}'.repeat(200)}`
  expect(written(Chain, bind(Chain, chain('{"b":1}')), 'json')).toBe(chain('{"b":1}'))
  expect(safeBind(Chain, chain('{"b":"x"}')).error?.problems).toHaveLength(1)
})

test('resolves aliases and merges, but not bombs', () => {
  const Point = z.object({x: z.number()})
  expect(bind(z.object({b: Point}), 'a: &a {x: 1}\nb: {<<: *a}')).toEqual({b: {x: 1}})
  const levels = Array.from({length: 30}, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]`)
  expect(safeBind(z.json(), `k0: &k0 x\n${levels.join('\n')}`).error?.ruleId).toBe('max-expansion')
})

test('places many issues of one refinement in linear time', () => {
  const List = z.array(z.number()).superRefine((list, context) => {
    for (const index of list.keys()) context.addIssue({code: 'custom', path: [index]})
  })
  const {error} = safeBind(List, JSON.stringify(Array(30_000).fill(0)))
  expect(error?.problems.at(-1)?.path).toBe('/item[30000]')
}, 30_000)

test.each(['cat', 'object'])('does not take data with the type %s for a node', (type) => {
  expect(() => bind(z.object({}), {type} as never)).toThrow('`fromJs`')
})
