import {
  checkChunks,
  checkEdits,
  checkError,
  checkOffsets,
  checkRoundTrip
} from '@redata/core/testing'
import {describe, test} from 'vitest'
import {yamlFormat} from '../src/index.ts'

const samples = [
  '# top\nbase: &b {é😀: 0x1F, n: 1.50} # one\nuse:\n  <<: *b\n  list:\n    - !Ref x\n    - "a\\tb"\n',
  '--- |\n  kept\n  lines\n--- >-\n  folded\n  lines\n...\n',
  "? [a, b]\r\n: 'it''s'\r\n1: ~\r\nempty:\r\n"
]

describe.each([checkRoundTrip, checkOffsets, checkChunks, checkEdits])('%o', (check) => {
  test.each(samples)('%j', (sample) => check(yamlFormat, sample))
})

test('checkError', () =>
  checkError(yamlFormat, 'a: 1\nb: [😀, *c]', {ruleId: 'unknown-anchor', line: 2, column: 9}))
