import {fromJson} from '@redata/json'
import {fromYaml} from '@redata/yaml'
import {describe, expect, test} from 'vitest'
import {compileSchema, type LoadSchema, validate} from '../src/index.ts'
import {faults, lineOf, thrownBy} from './support.ts'

const draft7 = 'http://json-schema.org/draft-07/schema#'
const draft2019 = 'https://json-schema.org/draft/2019-09/schema'
const draft2020 = 'https://json-schema.org/draft/2020-12/schema'

/** Loads YAML texts by the last part of their address. */
function loading(files: Record<string, string>): LoadSchema {
  return (url) => {
    const filename = url.replace('file:///', '')
    const text = files[filename]
    return text === undefined ? undefined : {schema: fromYaml(text), filename}
  }
}

describe('drafts', () => {
  test.each([
    {$schema: draft7, items: [{type: 'integer'}], additionalItems: false},
    {$schema: draft2019, items: [{type: 'integer'}], unevaluatedItems: false},
    {$schema: draft2020, prefixItems: [{type: 'integer'}], items: false},
    {items: [{type: 'integer'}], additionalItems: false}
  ])('%j is a tuple', (schema) => {
    expect(['[1]', '[a]', '[1, 2]'].map((text) => faults(schema, text).length)).toEqual([0, 1, 1])
  })

  test.each([
    [draft2019, '$recursiveAnchor: true', '$recursiveRef: "#"'],
    [draft2020, '$dynamicAnchor: node', '$dynamicRef: "#node"']
  ])('in %s, a schema extends a recursive one', (draft, anchor, reference) => {
    const head = `$schema: ${draft}\n${anchor}\n`
    const load = loading({tree: `${head}properties: {next: {${reference}}}`})
    const schema = compileSchema(fromYaml(`${head}$ref: tree\nunevaluatedProperties: false`), {
      load
    })
    expect(validate(fromYaml('next: {next: {}}'), schema)).toEqual([])
    expect(validate(fromYaml('next: {other: 1}'), schema).map(lineOf)).toEqual([
      '1:8 The key `other` is not allowed in `next`'
    ])
  })

  test('files of two drafts work together, and an `$id` does not hide a neighbour', () => {
    const load = loading({old: `$schema: "${draft7}"\nitems: [{type: integer}]`})
    const top = {$schema: draft2020, $id: 'https://example.com/top', $ref: 'old'}
    expect(validate(fromYaml('[a]'), compileSchema(top, {load}))).toHaveLength(1)
  })

  test('`nullable` allows null', () => {
    expect(faults({type: 'string', nullable: true}, 'null')).toEqual([])
  })
})

describe('a bad schema', () => {
  test.each([
    ['properties:\n  a: {type: strng}', 'invalid-schema', '2:13', 'did you mean `string`?'],
    ['required: a', 'invalid-schema', '1:11', 'must be a list'],
    ['pattern: "("', 'invalid-schema', '1:10', 'no regular expression'],
    ['patternProperties: {"[": true}', 'invalid-schema', '1:21', 'no regular expression'],
    ['$schema: http://json-schema.org/draft-04/schema#', 'invalid-schema', '1:10', 'not supported'],
    ['type: object\n---\ntype: array', 'invalid-schema', '2:1', 'one document'],
    ['$ref: "#/$defs/prot"\n$defs: {port: true}', 'schema-not-found', '1:7', '`port`?'],
    ['not: {$ref: absent}', 'schema-not-found', '1:13', '`absent`'],
    ['$ref: https://example.com/a', 'remote-schema', '1:7', '--schema-map']
  ])('%j is an error at its place, in whichever file', (text, ruleId, place, words) => {
    const direct = () => compileSchema(fromYaml(text), {filename: 'bad'})
    const referred = () => compileSchema({$ref: 'bad'}, {load: loading({bad: text})})
    for (const error of [direct, referred].map(thrownBy)) {
      expect(error).toMatchObject({ruleId, file: 'bad', name: expect.stringMatching(`^${place}`)})
      expect(error.reason).toContain(words)
    }
  })

  test('a keyword that would be ignored by mistake warns', () => {
    expect(faults(fromYaml('type: object\nrequird: [a]\nx-own: 1'), '{}')).toEqual([
      '2:1 The keyword `requird` is ignored; did you mean `required`?'
    ])
    expect(faults({$schema: draft7, type: 'array', prefixItems: [false]}, '[1]')).toEqual([
      expect.stringContaining('came after the draft')
    ])
  })

  test('a file that is no schema warns', () => {
    expect(faults({openapi: '3.1.0'}, '1')).toEqual([expect.stringContaining('so all passes')])
  })

  test('a circle, and nesting without end, are errors', () => {
    const deep = fromJson(`${'{"not":'.repeat(20_000)}{}${'}'.repeat(20_000)}`, {
      maxDepth: Infinity
    })
    expect(thrownBy(() => faults({$ref: '#'}, '1')).ruleId).toBe('schema-too-deep')
    expect(thrownBy(() => faults(deep, '1')).ruleId).toBe('schema-too-deep')
  })
})
