import {checkChunks, checkError, checkOffsets} from '@redata/core/testing'
import {describe, test} from 'vitest'
import {mixedFormat} from '../src/index.ts'

const samples = ['a: 1\nb: {"é😀": <c>d</c>}\n', '<a>{"b": [1, "two"]}</a>']

describe.each([checkOffsets, checkChunks])('%o', (check) => {
  test.each(samples)('%j', (sample) => check(mixedFormat, sample))
})

test('checkError', () =>
  checkError(mixedFormat, '{\n"a": <b>1</c>}', {ruleId: 'mismatched-tag', line: 2, column: 10}))
