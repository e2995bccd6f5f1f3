import {ChangeSet, EditorState} from '@codemirror/state'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {LineEnds} from '../playground/editor/line-ends.ts'

test('a text with any line ends stays in step with the editor', () => {
  const text = fc.string({unit: fc.constantFrom('a', '\n', '\r\n', '\r'), maxLength: 8})
  const property = fc.property(text, fc.nat(), fc.nat(), text, (before, start, size, insert) => {
    const {doc} = EditorState.create({doc: before})
    const from = start % (doc.length + 1)
    const changes = ChangeSet.of(
      {from, to: Math.min(from + (size % 3), doc.length), insert},
      doc.length
    )
    const after = new LineEnds(new LineEnds(before).apply(changes))
    const expected = String(changes.apply(doc))
    expect(after.text.replace(/\r\n?/g, '\n')).toBe(expected)
    expect(after.toEditor(after.text.length)).toBe(expected.length)
  })
  fc.assert(property, {seed: 1, numRuns: 2000})
})
