import {fromYaml, yamlParse, yamlStringify} from '@redata/yaml'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {applySchema, compileSchema, validate} from '../src/index.ts'
import {faults, thrownBy} from './support.ts'

const port = {properties: {port: {type: 'integer'}}}
const wrongPort = '`port` must be an integer, but is the string `x`'

describe('places', () => {
  test.each([
    ['json', '{\n  "port": "x"\n}', '2:11'],
    ['yaml', '# 😀\r\nport: x\r\n', '2:7'],
    ['toml', '\ufeffa = 1\nport = "x"\n', '2:8'],
    ['ini', 'a = 1\nport = x\n', '2:8'],
    ['env', 'export port=x\n', '1:13'],
    ['properties', 'a=1\nport : x\n', '2:8'],
    ['hcl', 'a = 1\nport = "x"\n', '2:8'],
    ['csv', 'a,port\n1,2\n1,x\n', '3:3'],
    ['frontmatter', '---\nport: x\n---\nText\n', '2:7']
  ])('a fault in %s is at its value', (format, text, place) => {
    expect(faults(port, text, format)).toEqual([`${place} ${wrongPort}`])
  })

  test('a key that XML lacks at the top is at its root element', () => {
    expect(faults({required: ['b']}, '<!-- A -->\n<a/>', 'xml')).toEqual([
      '2:1 The key `b` is missing'
    ])
  })

  test('each document is checked, but not the nothing after a last marker', () => {
    expect(faults({...port, type: 'object'}, 'port: x\n---\nport: 1\n---\nport: x\n---\n')).toEqual(
      [`1:7 ${wrongPort}`, `5:7 ${wrongPort}`]
    )
  })

  test('an empty file is null', () => {
    expect(faults({type: 'object'}, '')).toEqual([
      '1:1 The document must be an object, but is null'
    ])
  })

  test.each(['*a', '{<<: *a}'])('a fault behind %s is at the value, and shows the way', (use) => {
    const tree = fromYaml(`base: &a {port: x}\nweb: ${use}\n`)
    const errors = validate(tree, compileSchema({properties: {web: port}}))
    expect(errors).toMatchObject([{line: 1, column: 17, note: expect.stringContaining(use)}])
  })

  test('a merged value that is overridden is no fault', () => {
    const schema = {properties: {web: port}}
    expect(faults(schema, 'base: &a {port: x}\nweb: {<<: *a, port: 1}\n')).toEqual([])
  })

  test.each(['a/b', 'a~1b', '', '__proto__', 'constructor'])('the key "%s" is a key', (key) => {
    const text = JSON.stringify({[key]: 1})
    expect(faults({additionalProperties: {type: 'string'}}, text, 'json')).toEqual([
      expect.stringMatching(`^1:${text.length - 1} `)
    ])
    expect(faults({required: [key]}, '{}')).toHaveLength(1)
  })
})

describe('wording', () => {
  test.each<[object, string, string]>([
    [
      {properties: {host: true}, additionalProperties: false},
      'hots: a',
      '1:1 The key `hots` is not allowed; did you mean `host`?'
    ],
    [
      {allOf: [{properties: {host: true}}], unevaluatedProperties: false},
      'hots: a',
      '1:1 The key `hots` is not allowed; did you mean `host`?'
    ],
    [
      {required: ['host']},
      'hots: a',
      '1:1 The key `host` is missing; is `hots` a misspelling of it?'
    ],
    [{dependentRequired: {a: ['b']}}, 'c: 1\na: 1', '2:1 The key `a` needs `b` beside it'],
    [
      {not: {required: ['a', 'b']}},
      'a: 1\nb: 1',
      '2:1 The key `b` is not allowed together with `a`'
    ],
    [{propertyNames: {pattern: '^a'}}, 'a: 1\nb: 1', '2:1 The key `b` must match the pattern `^a`'],
    [
      {uniqueItems: true},
      '[1, 2, 1.0]',
      '1:8 `[2]` repeats the item at index 0, but all must differ'
    ],
    [{minLength: 2}, '😀', '1:1 The document must have at least 2 characters, but has 1'],
    [
      {enum: ['debug', 'info']},
      'debgu',
      '1:1 The document must be `debug` or `info`, but is the string `debgu`; did you mean `debug`?'
    ],
    [
      {format: 'date'},
      '2026-02-30',
      '1:1 The document must have the format `date`, but is the string `2026-02-30`'
    ]
  ])('%j on %j', (schema, text, expected) => {
    expect(faults(schema, text)).toEqual([expected])
  })
})

describe.each(['oneOf', 'anyOf'])('%s', (keyword) => {
  const store = (kind: string, key: string): object => ({
    type: 'object',
    properties: {kind: {const: kind}, [key]: {type: 'string'}},
    required: ['kind', key]
  })
  const schema = {[keyword]: [{type: 'boolean'}, store('disk', 'path'), store('s3', 'bucket')]}

  test.each([
    ['{kind: s3, bucket: 1}', '1:20 `bucket` must be a string, but is 1'],
    ['{kind: s3, path: a}', '1:1 The key `bucket` is missing'],
    ['{kind: tape}', '1:8 `kind` must be `disk` or `s3`, but is the string `tape`'],
    ['1', '1:1 The document must be a boolean or an object, but is 1']
  ])('only the closest alternative explains %s', (text, expected) => {
    expect(faults(schema, text)).toEqual([expected])
  })

  test('keys of which one would do are named together', () => {
    expect(faults({[keyword]: [{required: ['a']}, {required: ['b']}]}, '{}')).toEqual([
      '1:1 The key `a` or `b` is missing'
    ])
  })

  test('alternatives that nest 60 deep give one fault', () => {
    const branch = (key: string): object => ({
      type: 'object',
      properties: {next: {$ref: '#'}},
      required: [key]
    })
    const text = `${'{a: 1, next: '.repeat(60)}1${'}'.repeat(60)}`
    expect(faults({[keyword]: [branch('a'), branch('b')]}, text)).toEqual([
      expect.stringMatching(/^1:781 .* must be an object, but is 1$/)
    ])
  })
})

describe('numbers', () => {
  test.each([
    [{maximum: 2 ** 53}, '9007199254740993'],
    [{type: 'integer'}, '1.00000000000000000001'],
    [{const: 0}, '1e-999'],
    [{type: 'number'}, '1e999']
  ])('%j passes %s only with a warning', (schema, text) => {
    const warning = [expect.stringContaining('the nearest double')]
    expect(faults(schema, text, 'json')).toEqual(warning)
    expect(faults({properties: {a: schema}}, `a=${text}`, 'env')).toEqual(warning)
  })

  test('a rounded number of the schema warns where it decides', () => {
    const schema = fromYaml('const: 9007199254740993')
    expect(faults(schema, '9007199254740992')).toEqual([
      '1:1 The schema has a number that a double cannot tell from `9007199254740992`'
    ])
  })

  test.each<[object, string, boolean]>([
    [{multipleOf: 0.01}, '19.99', true],
    [{multipleOf: 0.01}, '19.999', false],
    [{minimum: 5}, '"1"', true],
    [{const: 255}, '0xff', true],
    [{type: 'number'}, '.inf', true],
    [{type: 'integer'}, '.inf', false],
    [{type: 'integer'}, '.nan', false],
    [{maximum: 1}, '.inf', false],
    [{maximum: 1}, '.nan', false],
    [{multipleOf: 2}, '-.inf', false]
  ])('%j on %s: %s', (schema, text, isValid) => {
    expect(faults(schema, text)).toHaveLength(isValid ? 0 : 1)
  })
})

describe('formats that have only text', () => {
  test.each<[object, string, boolean]>([
    [{type: 'integer', maximum: 80}, '80', true],
    [{type: 'integer', maximum: 80}, '81', false],
    [{type: 'integer'}, '1.5', false],
    [{type: 'integer'}, '0x10', false],
    [{type: 'number'}, '', false],
    [{type: ['number', 'null']}, '', true],
    [{type: 'boolean'}, 'True', true],
    [{type: 'boolean'}, '1', false],
    [{enum: [1, 2]}, '2', true],
    [{type: 'string', minLength: 3}, '007', true],
    [{type: 'array', items: {type: 'integer'}}, '1', true],
    [{type: 'array', items: {type: 'integer'}}, 'x', false],
    [{anyOf: [{type: 'integer', minimum: 5}, {const: '1'}]}, '1', true],
    [{allOf: [{type: 'integer'}, {type: 'string'}]}, '1', false],
    [{minimum: 5}, '1', false],
    [{minimum: 5}, '+07', true],
    [{minimum: 5}, 'x', true],
    [{not: {minimum: 5}}, '1', true],
    [{type: ['integer', 'string'], minimum: 5}, '1', true]
  ])('%j on "%s": %s', (a, text, isValid) => {
    expect(faults({properties: {a}}, `a=${text}`, 'env')).toHaveLength(isValid ? 0 : 1)
    expect(faults({additionalProperties: a}, `a=${text}`, 'env')).toHaveLength(isValid ? 0 : 1)
    expect(faults({properties: {a}}, `<a>${text}</a>`, 'xml')).toHaveLength(isValid ? 0 : 1)
  })

  test('a fault inside a single element that counts as a list keeps its place', () => {
    const item = {type: 'array', items: {properties: {'@id': {type: 'integer'}}}}
    const schema = {properties: {list: {properties: {item}}}}
    expect(faults(schema, '<list>\n<item id="x"/>\n</list>', 'xml')).toEqual([
      expect.stringMatching(/^2:\d+ `list.item.@id` must be an integer/)
    ])
  })

  test('a format with types is held to them, unless `typed` says otherwise', () => {
    const check = (typed?: boolean): unknown[] =>
      validate(fromYaml('port: "1"'), compileSchema(port), {typed})
    expect([check().length, check(false).length]).toEqual([1, 0])
  })
})

test('the plugin puts each error on the file', async () => {
  const processor = unified()
    .use(yamlParse)
    .use(applySchema, {schema: compileSchema({...port, required: ['host']})})
    .use(yamlStringify)
  const file = await processor.process({path: 'a.yaml', value: 'port: x\n'})
  expect(file.messages).toMatchObject([
    {fatal: true, file: 'a.yaml', ruleId: 'missing-key'},
    {fatal: true, file: 'a.yaml', ruleId: 'wrong-type', line: 1, column: 7}
  ])
})

test('a schema that was not compiled is refused', () => {
  expect(thrownBy(() => validate(fromYaml('1'), port as never)).ruleId).toBe('invalid-option')
})
