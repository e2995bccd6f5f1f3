import {expect, test} from 'vitest'
import {casesIn} from '../../../test/support/cases.ts'
import {fromJson, toJson} from '../../json/src/index.ts'
import {fromMixed} from '../src/index.ts'

const cases = casesIn(new URL('fixtures/mixed.jsonl', import.meta.url))

test.each(cases)('$id', ({text, json}) => {
  const expected = toJson(fromJson(json), {reformat: true})
  expect(toJson(fromMixed(text))).toBe(expected)
  if (!json.includes('\\n')) expect(toJson(fromMixed(text.replaceAll('\n', '\r\n')))).toBe(expected)
})
