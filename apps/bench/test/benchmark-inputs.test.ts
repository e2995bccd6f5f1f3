import {createHash} from 'node:crypto'
import {XMLParser} from 'fast-xml-parser'
import {load} from 'js-yaml'
import {describe, expect, test} from 'vitest'
import {articles, chains, orders, rows, series} from '../src/benchmark/inputs/datasets.ts'
import {joined, minifiedJson, texts, wideObject} from '../src/benchmark/inputs/texts.ts'
import {markupValue, plainValue} from '../src/benchmark/inputs/views.ts'

describe.each([orders, series, articles, rows, chains].map((make) => make(20)))(
  '$name',
  (dataset) => {
    test('is the same value in JSON, JSON Lines and YAML', () => {
      const value = plainValue(dataset)
      expect(JSON.parse(joined(texts.json(dataset)))).toEqual(value)
      expect(JSON.parse(joined(minifiedJson(dataset)))).toEqual(value)
      expect(load(joined(texts.yaml(dataset)))).toEqual(value)
      expect(Array.from(texts.jsonl(dataset), (line) => JSON.parse(line))).toEqual([
        ...dataset.entries()
      ])
    })

    test('is that value as text in XML', () => {
      const parser = new XMLParser({
        ignoreAttributes: false,
        attributeNamePrefix: '@',
        ignoreDeclaration: true,
        parseTagValue: false
      })
      expect(parser.parse(joined(texts.xml(dataset)))).toEqual(markupValue(dataset))
    })
  }
)

test('the wide object is the same in JSON and YAML', () => {
  expect(JSON.parse(joined(wideObject('json', 3, 9)))).toEqual({k0: 0, k1: 1, k2: 9})
  expect(load(joined(wideObject('yaml', 3, 9)))).toEqual({k0: 0, k1: 1, k2: 9})
})

test.each([
  ['json', '95a427eb2338b49e'],
  ['jsonl', 'ca608dda39d49070'],
  ['xml', '921677002ddad8ad'],
  ['yaml', '247f51b716c2b794']
] as const)(
  'the orders keep their bytes in %s, so that figures stay comparable',
  (format, digest) => {
    const text = joined(texts[format](orders(1000)))
    expect(createHash('sha256').update(text).digest('hex').slice(0, digest.length)).toBe(digest)
  }
)
