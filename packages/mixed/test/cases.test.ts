import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {fromJson, toJson} from '../../json/src/index.ts'
import {fromMixed} from '../src/index.ts'

const cases = readFileSync(new URL('fixtures/mixed.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))

test.each(cases)('$id', ({text, json}) => {
  const expected = toJson(fromJson(json), {reformat: true})
  expect(toJson(fromMixed(text))).toBe(expected)
  if (!json.includes('\\n')) expect(toJson(fromMixed(text.replaceAll('\n', '\r\n')))).toBe(expected)
})
