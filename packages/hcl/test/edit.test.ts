import {type ArrayNode, build, type Member, type ObjectNode, toJs} from '@redata/core'
import {checkEdits} from '@redata/core/testing'
import {expect, test} from 'vitest'
import {fromHcl, hclFormat, toHcl} from '../src/index.ts'
import {samples} from './samples.ts'

test.each(samples)('seeded edits of sample %#', (sample) => {
  expect(toHcl(fromHcl(sample))).toBe(sample)
  checkEdits(hclFormat, sample, {count: 100})
})

/** A text after a change to the members at its top. */
function edited(text: string, change: (members: Member[]) => void): string {
  const tree = fromHcl(text)
  const body = tree.children[0]?.children[0] as ObjectNode
  change(body.children)
  return toHcl(tree)
}

test('comments are added, changed and removed in place', () => {
  const text = edited('// one\na = 1 // two\nb {} // three\n', ([a, b]) => {
    const [first, second] = [a as Member, b as Member]
    first.comments = {before: [build.comment(' new')]}
    second.comments = {before: [build.comment(' block')]}
  })
  expect(text).toBe('// new\na = 1\n// block\nb {} // three\n')
})

test('what moves keeps its text, and takes all its comments', () => {
  const text = edited('a = 007\n\n# far\n\n# near\nb x { c = [ 1 ] }\nd {}\ne {}\n', (members) => {
    members.push(...members.splice(1, 1))
  })
  expect(text).toBe('a = 007\n\nd {}\ne {}\n\n# far\n# near\nb "x" { c = [ 1 ] }\n')
})

test('a heredoc in a tuple keeps its comma on the next line', () => {
  const text = edited('a = [\n  <<E\nx\nE\n]\n', ([a]) => {
    const tuple = a?.children[0] as ArrayNode
    tuple.children.push(build.string('y'))
  })
  expect(toJs(fromHcl(text))).toEqual({a: ['x\n', 'y']})
  expect(text).toContain('<<E\nx\nE\n')
})
