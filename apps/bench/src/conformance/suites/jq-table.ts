import assert from 'node:assert/strict'
import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {fromJson, toJsonl} from '@redata/json'
import {itemToNode, Program} from '@redata/xpath/internal'
import {findPeers, type Program as Peer} from '../../benchmark/run/programs.ts'
import type {Check} from '../suite.ts'

const big = '9007199254740993'
const string = ['""', '"x"', '"10"', '"é😀,x,,"', '"x\\ny"', '"null"']
const scalar = [...string, 'null', 'true', 'false', '0', '-1.5', big]
const strings = ['[]', '[""]', '["10", "9", "9"]', '["😀", "\\uff21", "é", "z", "é", ""]']
const records = [
  '[]',
  '[{}]',
  '[{"n": 2, "k": "x", "tags": ["a"]}]',
  '[{"n": 3, "k": "é", "tags": []}, {"n": -1.5, "k": "x"}, {"n": 2, "k": "x", "tags": [[1], []]}]',
  '[{"k": "x"}, {"n": null, "k": null}, {"n": 10, "k": ""}, {"n": 9}, {"n": 2, "k": "x"}]',
  `[{"n": ${big}, "k": "x"}, {"n": 9007199254740992, "k": "😀"}]`
]
const list = [
  ...strings,
  ...records,
  '[null]',
  '[[]]',
  '[[1]]',
  `[[1, [2]], null, false, ${big}, {}]`
]
const object = [
  '{}',
  '{"b": null}',
  '{"b": [], "my key": [1]}',
  '{"z": {"b": [[1]]}, "b": {"b": false}, "my key": ""}',
  `{"é": 1, "10": 2, "9": [null], "@id": ${big}, "": {}, "#text": "t", "😀": 0, "\\uff21": 0}`
]

/** The values of `a`, by what the table calls them. `undefined` leaves the key out. */
const samples: Readonly<Record<string, ReadonlyArray<string | undefined>>> = {
  anything: [undefined, ...scalar, ...list, ...object],
  'a scalar': [undefined, ...scalar],
  'a string': string,
  'an object': object,
  'a list': list,
  strings,
  records,
  Base64: ['""', '"aMOp"', '"8J+YgA=="', '"eA"']
}

/** Each row of the manual's table for users of jq, against jq itself. */
export function* checks(): Iterable<Check> {
  const page = readFileSync(new URL('../../../../../docs/xpath.md', import.meta.url), 'utf8')
  const section = /^## Coming from jq.*?^## /ms.exec(page)?.[0] ?? ''
  for (const row of section.match(/^\| `.*/gm) ?? []) {
    const cells = row.slice(2, -2).split(' | ')
    const [filter = '', kind = '', expression = ''] = cells.map((cell) =>
      cell.replace(/^`|`$/g, '').replaceAll('\\|', '|')
    )
    yield {id: `${filter} on ${kind}`, run: () => compare(filter, kind, expression)}
  }
}

function compare(filter: string, kind: string, expression: string): void {
  const inputs = (samples[kind] ?? []).map((a) => (a === undefined ? '{}' : `{"a": ${a}}`))
  const answers = askJq(filter, inputs)
  assert.ok(answers.filter(Boolean).length >= 3, 'jq answers for too few inputs')
  const program = new Program(expression, {whole: filter !== '.a[]'})
  for (const [index, input] of inputs.entries()) {
    const expected = answers[index]
    if (!expected) continue
    const actual = program
      .run(program.view(fromJson(input)))
      .map((item) => toJsonl(itemToNode(item)))
    // These three are the differences that the manual names.
    if (actual.length === 0 && expected.join() === 'null') continue
    const spell = (texts: string[]): string[] => {
      const spelt = texts.map((text) =>
        /\*|add/.test(filter) ? JSON.stringify(JSON.parse(text)) : toJsonl(fromJson(text))
      )
      return filter.startsWith('..') ? spelt.sort() : spelt
    }
    assert.deepEqual(spell(actual), spell(expected), `for ${input}, XPath gives ${actual.join()}`)
  }
}

let jq: Peer | undefined

/** For each input jq's results as JSON, or nothing if it refuses that input. */
function askJq(filter: string, inputs: readonly string[]): Array<string[] | undefined> {
  jq ??= findPeers().jq
  if ('missing' in jq) assert.fail(`${jq.missing}; install it to run this suite`)
  const wrapped = `try [(${filter}) | tojson] catch null`
  const options = {input: inputs.join('\n'), encoding: 'utf8'} as const
  const {status, stdout, stderr} = spawnSync(jq.file, ['-c', wrapped], options)
  assert.equal(status, 0, stderr)
  return stdout
    .trimEnd()
    .split('\n')
    .map((line) => (JSON.parse(line) as string[] | null) ?? undefined)
}
