import {fromJs} from '@redata/core'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {seeded} from '../../../test/support/arbitraries.ts'
import {matchEqual} from '../src/align/myers.ts'
import {diff} from '../src/index.ts'
import {summary} from './support.ts'

const between = (before, after) => summary(diff(fromJs(before), fromJs(after)))
const range = (length, entry = (index) => index) => Array.from({length}, (_, index) => entry(index))

function longestCommon(list, other) {
  let row = range(other.length + 1, () => 0)
  for (const entry of list) {
    const next = [0]
    for (const [at, each] of other.entries()) {
      next.push(each === entry ? row[at] + 1 : Math.max(row[at + 1], next[at]))
    }
    row = next
  }
  return row.at(-1)
}

test('Myers’ search finds a longest common subsequence', () => {
  const list = fc.int32Array({min: 0, max: 3, maxLength: 30, size: 'max'})
  const property = fc.property(list, list, (one, other) => {
    const partners = new Int32Array(one.length).fill(-1)
    matchEqual([...one], [...other], false, (index, otherIndex) => {
      partners[index] = otherIndex
    })
    const found = [...partners].filter((partner) => partner !== -1)
    expect(found).toEqual([...new Set(found)].sort((left, right) => left - right))
    expect(found.map((at) => other[at])).toEqual([...one].filter((_, at) => partners[at] !== -1))
    expect(found).toHaveLength(longestCommon(one, other))
  })
  fc.assert(property, seeded)
})

test('an insertion beside a changed entry leaves that entry paired', () => {
  const after = [
    {id: 0, v: 0},
    {id: 1, v: 2}
  ]
  expect(between([{id: 1, v: 1}], after)).toEqual(['add /item[1]', 'replace /item[1]/v'])
})

test('a few changes in a long list are a few changes', () => {
  const before = range(20_000, (id) => ({id, tags: ['a']}))
  const after = before
    .toSpliced(19_000, 1)
    .with(9_000, {id: 9_000, tags: []})
    .toSpliced(5, 0, 'new')
  expect(between(before, after)).toEqual([
    'add /item[6]',
    'remove /item[9001]/tags[1]',
    'remove /item[19001]'
  ])
})

test('blocks past the bound of the search are still found', () => {
  const before = range(5_000)
  const after = before.toSpliced(4_000, 600).toSpliced(100, 0, ...range(700, () => 'new'))
  expect(between(before, after)).toHaveLength(1_300)
})

test('so are many edits among entries that repeat', () => {
  const before = range(20_000, (index) => index % 7)
  expect(
    between(
      before,
      before.filter((_, index) => index % 20 !== 0)
    )
  ).toHaveLength(1_000)
})

test('lists with nothing in common are paired in order', () => {
  const changes = between(range(60_000), range(60_000, String))
  expect(new Set(changes.map((line) => line.split(' ')[0]))).toEqual(new Set(['replace']))
})
