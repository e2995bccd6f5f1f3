import {toJs} from '@redata/core'
import {isMessage} from '@redata/core/internal'
import fc from 'fast-check'
import {load} from 'js-yaml'
import {expect, test} from 'vitest'
import {parse} from 'yaml'
import {anyText, seeded, values} from '../../../test/support/arbitraries.ts'
import {bare, rootOf} from '../../../test/support/trees.ts'
import {fromYaml, toYaml} from '../src/index.ts'
import {readInChunks} from './support.ts'

const indents = fc.constantFrom(0, 1, 2, 4, 12)
const lines = fc.array(fc.constantFrom('', 'a', ' b', '\tc', '# d', '- e', '---', 'f '), {
  maxLength: 4
})
const text = fc.oneof(
  anyText,
  lines.map((each) => each.join('\n'))
)
const pieces = [
  ...['\n', '\n', '\r\n', '\n  ', '\n ', ' ', '\t', '- ', '? ', ': ', 'a', 'b: ', 'c: d\n', '1'],
  ...['[', ']', '{', '}', ', ', '"e"', "'", '&x ', '*x', '!t ', '|\n ', '>+\n', '---\n', '...\n'],
  ...[' # note\n', '\n# note\n', '\n  # note\n']
]
const soup = fc.string({unit: fc.constantFrom(...pieces), maxLength: 10, size: 'max'})
const many = {...seeded, numRuns: 3000}

function attempt(call) {
  try {
    return call()
  } catch (error) {
    if (isMessage(error)) return error.reason
    throw error
  }
}

/** Integers past 2^53 are doubles to the other readers, and zero has no sign to some. */
function roughly(value) {
  return JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? Number(each) : each))
}

test('any tree reads back equal', () => {
  const documents = fc.array(values({text}), {maxLength: 3})
  const property = fc.property(documents, indents, (contents, indent) => {
    const tree = rootOf(...contents)
    expect(bare(fromYaml(toYaml(tree, {indent}), {strict: true}), 'spelling')).toEqual(bare(tree))
  })
  fc.assert(property, {...seeded, numRuns: 1000})
})

test('js-yaml and yaml, as 1.1 and 1.2, read what we write as we do', () => {
  const property = fc.property(values({text}), indents, (value, indent) => {
    const written = toYaml(value, {indent})
    const expected = roughly(toJs(value))
    expect(roughly(load(written))).toBe(expected)
    for (const version of ['1.1', '1.2']) expect(roughly(parse(written, {version}))).toBe(expected)
  })
  fc.assert(property, {...seeded, numRuns: 1000})
})

test('any text gives the same tree or error in any chunks', () => {
  const written = values({text}).map((value) => toYaml(value))
  const sizes = fc.array(fc.integer({min: 1, max: 9}), {minLength: 1})
  const property = fc.property(
    fc.oneof(soup, written),
    sizes,
    fc.boolean(),
    (input, cuts, strict) => {
      const whole = attempt(() => fromYaml(input, {strict}).children)
      expect(attempt(() => readInChunks(input, cuts, {strict}))).toEqual(whole)
    }
  )
  fc.assert(property, many)
})

test('whatever is read is written with the same content and comments', () => {
  const notesIn = (tree) => JSON.stringify(bare(tree)).split('"comment"').length
  const property = fc.property(soup, (input) => {
    const tree = attempt(() => fromYaml(input))
    fc.pre(typeof tree !== 'string')
    const again = fromYaml(toYaml(tree, {reformat: true}), {strict: true})
    expect(bare(again, 'comments')).toEqual(bare(tree, 'comments'))
    expect(notesIn(again)).toBe(notesIn(tree))
  })
  fc.assert(property, many)
})
