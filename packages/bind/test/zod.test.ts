import fc from 'fast-check'
import {expect, test} from 'vitest'
import {z} from 'zod'
import {annotate, bind, safeBind, safeUpdate} from '../src/index.ts'
import {cases, oneWay, twoWay} from './generated.ts'
import {problems, written} from './support.ts'

const reasons = (schema: z.ZodType, text: string): string[] | undefined =>
  safeBind(schema, text).error?.problems.map(({reason}) => reason.replace(/, at `.*$/, ''))
const field = (v: z.ZodType, text: string): unknown => bind(z.object({v}), text).v

test("gives what Zod's `parse` gives, on generated schemas", () => {
  const outcomes = {accepted: 0, refused: 0}
  for (const [seed, {text, schema, data}] of fc
    .sample(cases([...twoWay, ...oneWay]), {seed: 21, numRuns: 400})
    .entries()) {
    for (const json of fc.sample(data, {seed, numRuns: 5}).map((each) => JSON.stringify(each))) {
      const theirs = schema.safeParse(JSON.parse(json))
      const ours = safeBind(schema, json, {from: 'json'})
      const label = `${text} on ${json}: ${ours.error?.reason}`
      expect(ours.success, label).toBe(theirs.success)
      expect(ours.data, label).toEqual(theirs.data)
      outcomes[theirs.success ? 'accepted' : 'refused']++
      const issues = theirs.error?.issues ?? []
      for (const {message} of issues) {
        // Zod goes on to refine a value that has failed a check, and bind does not.
        if (message === 'own: refine' && issues.length > 1) continue
        if (message.startsWith('own:')) expect(ours.error?.reason, label).toContain(message)
      }
    }
  }
  expect(outcomes.accepted).toBeGreaterThan(1000)
  expect(outcomes.refused).toBeGreaterThan(200)
}, 60_000)

test('`.catch` stands in for what is invalid or missing, in markup too', () => {
  const Port = z.number().min(1).catch(80)
  const inputs = ['<r v="8"/>', '<r v="x"/>', '<r v="0"/>', '<r/>', '<r><v>1</v><v>2</v></r>']
  expect(inputs.map((xml) => field(Port, xml))).toEqual([8, 80, 80, 80, 80])
  const Told = z
    .string()
    .min(2, 'Short')
    .catch(({error}) => error.issues[0]?.message ?? '')
  expect(field(Told, 'v: a')).toBe('Short')
})

test('`.catch` does not hide the refusal of an update', () => {
  const role = z.object({admin: annotate(z.boolean(), {protected: true})}).catch({admin: false})
  const {error} = safeUpdate(z.object({role}), {role: {admin: false}}, 'role: {admin: true}')
  expect(error?.ruleId).toBe('protected-field')
})

test('`.exactOptional` leaves the key out', () => {
  const Schema = z.object({v: z.number().exactOptional()})
  for (const text of ['{}', '<r/>', '<r><v/></r>']) expect(bind(Schema, text)).toStrictEqual({})
  expect(written(Schema, {}, 'json')).toBe('{}')
})

test('`z.preprocess` gets plain values, and text that it gives is converted', () => {
  const Price = z.preprocess((text) => String(text).replace('$', ''), z.number())
  expect(field(Price, '<r v="$5"/>')).toBe(5)
  expect(problems(z.object({v: Price}), '{"v": "$5"}')).toEqual(['1:7 invalid-value /v'])
  const Many = z.preprocess((value) => [value].flat(), z.array(z.string()))
  expect(field(Many, '<r><v>a</v><v>b</v></r>')).toEqual(['a', 'b'])
})

test('`z.looseRecord` keeps other keys, both ways and beside an object', () => {
  const Ports = z.looseRecord(z.string().endsWith('_port'), z.number())
  expect(bind(Ports, '<r a_port="1" b="2"/>')).toEqual({a_port: 1, b: '2'})
  expect(written(Ports, {a_port: 1, b: [true]}, 'json')).toBe('{"a_port":1,"b":[true]}')
  const Both = z.object({name: z.string()}).and(Ports)
  expect(bind(Both, 'name: a\na_port: 1')).toEqual({name: 'a', a_port: 1})
  expect(problems(Both, 'name: a\na_port: x')).toEqual(['1:1 invalid-value /'])
})

test('`z.coerce.date` takes the dates of feeds, and timestamps', () => {
  const date = new Date('2024-05-31T09:30:00Z')
  for (const text of ['Fri, 31 May 2024 11:30:00 +0200', String(+date), '2024-05-31T09:30']) {
    expect(field(z.coerce.date(), `<r><v zone="x">${text}</v></r>`)).toEqual(date)
    expect(field(z.coerce.date(), `v: ${text}`)).toEqual(date)
  }
  expect(reasons(z.coerce.date().max(0, 'Late'), String(+date))).toEqual(['Late'])
  expect(problems(z.coerce.number(), '9007199254740993')).toEqual(['1:1 inexact-number /'])
})

test('uses the error texts of a schema where it finds the fault itself', () => {
  const required = z.number({
    error: ({input}) => (input === undefined ? 'Required' : `No ${input}`)
  })
  const Schema = z.strictObject(
    {
      a: required,
      b: required,
      c: z.array(z.string(), 'A list'),
      d: z.union([z.number(), z.boolean()], 'Either')
    },
    {error: (issue) => (issue.code === 'unrecognized_keys' ? `Drop ${issue.keys}` : undefined)}
  )
  const texts = ['Required', 'No x', 'A list', 'Either', 'Drop e']
  expect(reasons(Schema, '{"b": "x", "c": null, "d": "y", "e": 1}')).toEqual(texts)
  expect(reasons(Schema, '[]')).toEqual(['Expected an object, found a list'])
  z.config({customError: ({code}) => `Global ${code}`})
  const global = reasons(z.number(), '"x"')
  z.config({customError: undefined})
  expect(global).toEqual(['Global invalid_type'])
})
