import {fromJson} from '@redata/json'
import {Ajv2020} from 'ajv/dist/2020.js'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {compileSchema, validate} from '../src/index.ts'

const key = fc.constantFrom('a', 'b', 'c')
const scalar = fc.constantFrom(null, true, 0, 1, 1.5, '', 'a', '1')
const types = ['null', 'boolean', 'integer', 'number', 'string', 'array', 'object']

const {value, schema} = fc.letrec<{value: unknown; schema: unknown}>((tie) => {
  const inner = tie('schema')
  const several = fc.array(inner, {minLength: 1, maxLength: 3})
  const keywords: Record<string, fc.Arbitrary<unknown>> = {
    type: fc.constantFrom(...types),
    enum: fc.uniqueArray(scalar, {minLength: 1, maxLength: 3}),
    required: fc.uniqueArray(key),
    minimum: fc.constant(1),
    maxItems: fc.constant(1),
    uniqueItems: fc.constant(true),
    $ref: fc.constant('#/$defs/shared'),
    properties: fc.dictionary(key, inner),
    ...{allOf: several, anyOf: several, oneOf: several},
    ...{not: inner, if: inner, else: inner, items: inner, contains: inner},
    ...{additionalProperties: inner, propertyNames: inner}
  }
  const entry = fc.oneof(
    ...Object.entries(keywords).map(([name, each]) => fc.tuple(fc.constant(name), each))
  )
  const object = fc.array(entry, {minLength: 1, maxLength: 3}).map(Object.fromEntries)
  const list = fc.array(tie('value'), {maxLength: 3})
  return {
    value: fc.oneof({maxDepth: 2}, scalar, list, fc.dictionary(key, tie('value'))),
    schema: fc.oneof(
      {maxDepth: 3},
      fc.oneof(fc.boolean(), fc.record({type: fc.constantFrom(...types)})),
      {arbitrary: object, weight: 20}
    )
  }
})

test('the verdict is that of plain Ajv, and each fault has a place and words', () => {
  const shared = {anyOf: [{type: 'integer'}, {type: 'array', items: {$ref: '#/$defs/shared'}}]}
  const ajv = new Ajv2020({strict: false, allErrors: true})
  const property = fc.property(schema, fc.array(value, {minLength: 8}), (part, values) => {
    const whole = JSON.parse(JSON.stringify({allOf: [part], $defs: {shared}}))
    const [ours, plain] = [compileSchema(whole), ajv.compile(whole)]
    for (const text of values.map((each) => JSON.stringify(each))) {
      const errors = validate(fromJson(text), ours)
      expect(errors.length === 0, text).toBe(plain(JSON.parse(text)))
      for (const {line, reason} of [...errors, ...validate(fromJson(text), ours, {typed: false})]) {
        expect(line).toBe(1)
        expect(reason).not.toMatch(/undefined|NaN/)
      }
    }
  })
  fc.assert(property, {seed: 1, numRuns: 80})
})
