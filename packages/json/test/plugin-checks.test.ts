import {
  checkChunks,
  checkEdits,
  checkError,
  checkOffsets,
  checkRoundTrip
} from '@redata/core/testing'
import {describe, test} from 'vitest'
import {jsoncFormat, jsonFormat, jsonlFormat} from '../src/index.ts'

const samples = [
  [jsonFormat, '{"é😀": [1.50, -0, 9007199254740993, true, null], "a\\nb": "\\u00e9", "": {}}'],
  [jsonFormat, '\ufeff[\r\n  "a", // why\r\n  [],\r\n]\r\n'],
  [jsoncFormat, '// top\n{\n  /* a */ "a": 1, // one\n  "b": [\n    // none\n  ]\n}\n'],
  [jsonlFormat, '{"a": 1}\n\n[2]\r\n"three"\n4']
].map(([format, sample]) => ({format, sample}))

describe.each([checkRoundTrip, checkOffsets, checkChunks, checkEdits])('%o', (check) => {
  test.each(samples)('$format.name $sample', ({format, sample}) => check(format, sample))
})

test.each([jsonFormat, jsoncFormat, jsonlFormat])('checkError $name', (format) =>
  checkError(format, '1\n["😀", "\\q"]', {ruleId: 'invalid-escape', line: 2, column: 9})
)
