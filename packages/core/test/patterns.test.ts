import fc from 'fast-check'
import {expect, test} from 'vitest'
import {elements, seeded, values} from '../../../test/support/arbitraries.ts'
import {collect} from '../../../test/support/trees.ts'
import {jsonFormat, toJson} from '../../json/src/index.ts'
import {toXml, xmlFormat} from '../../xml/src/index.ts'
import {selectAll} from '../../xpath/src/index.ts'
import {readRecords, toJs} from '../src/index.ts'

const name = fc.constantFrom('a', 'b', 'item', '*')
const pattern = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom('/', '//'), name), {minLength: 1, maxLength: 3}),
    fc.constantFrom('', '', '/@a', '//@*')
  )
  .map(([steps, last]) => steps.flat().join('') + last)

/** A member that is an attribute starts at its key for XPath, so matches are compared by their ends. */
async function expectSameAsXpath(from, text, records) {
  const found = await collect(readRecords(text, {from, records}))
  const ends = [
    found.map((record) => record.children[0].end),
    selectAll(records, from.parse(text)).map(({end}) => end)
  ]
  // XPath puts an object's attributes before its other members, and a stream cannot.
  if (records.includes('@')) for (const each of ends) each.sort()
  expect(ends[0]).toEqual(ends[1])
}

test('a pattern selects from values what XPath does', async () => {
  const text = fc.constantFrom('a', 'b', 'item', '@a', '@p:a', '#text', 'p:a')
  const property = fc.asyncProperty(values({text}), pattern, (value, records) =>
    expectSameAsXpath(jsonFormat, toJson(value), records)
  )
  await fc.assert(property, {...seeded, numRuns: 500})
})

test('a pattern selects from markup what XPath does', async () => {
  const property = fc.asyncProperty(elements(), pattern, (element, records) =>
    expectSameAsXpath(xmlFormat, toXml(element), records)
  )
  await fc.assert(property, seeded)
})

test.each([
  ['/', [{'a "b"': [1, 2]}]],
  ['/"a ""b"""', [1, 2]],
  ['//\'a "b"\'', [1, 2]],
  ['/other', []]
])('%s gives %j', async (records, expected) => {
  const found = await collect(readRecords('{"a \\"b\\"": [1, 2]}', {from: jsonFormat, records}))
  expect(found.map((record) => toJs(record))).toEqual(expected)
})

test.each([
  ['/a[1]', 3],
  ['/a/', 3],
  ['', 1],
  ['/a/..', 3]
])('%j is no pattern', async (records, column) => {
  await expect(collect(readRecords('1', {from: jsonFormat, records}))).rejects.toMatchObject({
    ruleId: 'invalid-pattern',
    column
  })
})
