import {expect, test} from 'vitest'
import {readerFor} from './support.ts'

/** What has been sent when some text has arrived, but not the end of the input. */
function sentAfter(text) {
  const sent = []
  const send = (node) => sent.push(node.name ?? node.value ?? node.type)
  readerFor({open: send, leaf: send, close: () => sent.push('/')}).write(text)
  return sent.join(' ')
}

test.each([
  ['a: 1\n---\n', 'document object a 1 / / /'],
  ['a\n...\n', 'document a /'],
  ['- a: 1\n- b: 2\n  c', 'document array object a 1 / / object b 2 /'],
  ['[a,\n b, c', 'document array a b']
])('sends what %j settles at once', (text, sent) => {
  expect(sentAfter(text)).toBe(sent)
})

test('holds a flow collection back only while it could be a key', () => {
  expect(sentAfter('[a, b, ')).toBe('document')
  expect(sentAfter(`[${'a, '.repeat(400)}`)).toBe(`document array${' a'.repeat(400)}`)
})
