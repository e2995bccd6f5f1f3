import {
  checkChunks,
  checkEdits,
  checkError,
  checkOffsets,
  checkRoundTrip
} from '@redata/core/testing'
import {describe, test} from 'vitest'
import {xmlFormat} from '../src/index.ts'

const samples = [
  '<?xml version="1.0"?>\r\n<!-- top -->\r\n<a xmlns="urn:a" b="é😀 &amp;"><c/><c>d&#10;e</c></a>',
  '<p>Some <b>bold</b> text<![CDATA[ <raw> ]]><?go far?></p>',
  '<!DOCTYPE a [<!ENTITY e "<b>x</b>"><!ATTLIST a c CDATA "d">]><a>&e;<f>g</f></a>',
  '<x:a xmlns:x="urn:x" xml:space="preserve">\n <x:b> </x:b>\n</x:a>'
]

describe.each([checkRoundTrip, checkOffsets, checkChunks, checkEdits])('%o', (check) => {
  test.each(samples)('%j', (sample) => check(xmlFormat, sample))
})

test('checkError', () =>
  checkError(xmlFormat, '<a>\n<b>😀</a>', {ruleId: 'mismatched-tag', line: 2, column: 6}))
