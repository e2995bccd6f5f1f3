import {builtin} from 'redata/internal'
import {expect, test} from 'vitest'
import {oddLayouts} from '../../../test/support/odd-layouts.ts'
import {checkRandomEdits} from '../src/edits/check-edit.ts'

const editsPerText = 150

test.each(Object.entries(oddLayouts))(
  'random edits to %s read back, and leave the rest alone',
  (name, texts) => {
    const format = builtin.format(name, 'format')
    for (const [index, text] of texts.entries()) {
      expect(format.stringify(format.parse(text))).toBe(text)
      for (let round = 0; round < editsPerText; round++) {
        checkRandomEdits(format, text, index * editsPerText + round)
      }
    }
  }
)
