import {expect, test} from 'vitest'
import {failureOf} from '../../../test/support/trees.ts'
import {fromJson} from '../../json/src/index.ts'
import {fromXml} from '../../xml/src/index.ts'
import {load} from '../../yaml/src/index.ts'

test('a message has a code frame, which shows a related place too', () => {
  const error = failureOf(() => fromXml('<a>\n\t東</b>', {filename: 'in.xml'}))
  expect(error.file).toBe('in.xml')
  expect(error.note.split('\n')).toEqual(['1 | <a>', '  | ^^^', '2 |   東</b>', '  |     ^^^^'])
})

test('a long line is clipped around the place', () => {
  const {note, column} = failureOf(() => fromJson(`[${'1,'.repeat(500)}?${',1'.repeat(500)}]`))
  expect(column).toBe(1002)
  expect(note).toMatch(/^1 \| ….{60}\?.{59}…\n/)
})

test('control characters do not reach the terminal', () => {
  const {reason, note} = failureOf(() => fromJson('["\\\u009b[2J\u202e"]'))
  expect(reason + note.replace('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
  expect(note).toContain('\\u009B')
})

test('a thrown error has a stack that reaches its caller, and a warning has none', () => {
  const limit = Error.stackTraceLimit
  function readSettings() {
    return load('a:\n  b: "\\q"')
  }

  expect(failureOf(readSettings).stack).toMatch(/^2:7: Unknown escape.*\n +at readSettings /s)
  expect(Error.stackTraceLimit).toBe(limit)
  const stacks = []
  load('!T x', {onMessage: ({stack}) => stacks.push(stack)})
  expect(stacks).toEqual([''])
})
