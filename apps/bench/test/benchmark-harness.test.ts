import {mkdtempSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {delimiter, dirname, join} from 'node:path'
import {afterAll, describe, expect, test} from 'vitest'
import {Store} from '../src/benchmark/inputs/store.ts'
import type {Contestant, Figures, Group, Target} from '../src/benchmark/job.ts'
import {isPicked, readOptions} from '../src/benchmark/options.ts'
import {section} from '../src/benchmark/report/table.ts'
import {type Check, isText, isValue, mentions} from '../src/benchmark/run/checks.ts'
import {contest} from '../src/benchmark/run/contest.ts'
import {findPeers, node} from '../src/benchmark/run/programs.ts'

const folder = mkdtempSync(join(tmpdir(), 'redata-bench-'))
const output = join(folder, 'output')
const group: Group = {name: 'command', caption: '', measures: ['time'], rounds: 1, jobs: () => []}

afterAll(() => rmSync(folder, {recursive: true}))

function script(code: string, check: Check = isText(() => [])): Contestant {
  return {name: 'script', program: node, args: ['-e', code], check}
}

describe('a contest', () => {
  const isList = isText(() => ['[1,', '2]\n'])

  test.each([
    ['another byte', 'console.log("[1,3]")', isList, 'at byte 3'],
    ['too little', 'process.stdout.write("[1,")', isList, 'at byte 3'],
    ['too much', 'console.log("[1,2]\\n")', isList, 'past byte 6'],
    ['another value', 'console.log(`["1"]`)', isValue(() => [1]), 'not the expected one'],
    ['another message', 'console.error("a:1:")', mentions('a:2:'), 'no message has'],
    ['a bad status', 'console.log("[1,2]"); process.exitCode = 3', isList, 'Ended with 3']
  ])('refuses %s', async (_, code, check, reason) => {
    const results = await contest([script(code, check)], 2, output)
    expect(results).toMatchObject([{runs: [], failure: expect.stringContaining(reason)}])
  })

  test('lets contestants take turns', async () => {
    const log = join(folder, 'turns')
    const logs = (name: string): Contestant =>
      script(`fs.appendFileSync(${JSON.stringify(log)}, '${name}')`)
    const results = await contest([logs('a'), logs('b')], 3, output)
    expect(readFileSync(log, 'utf8')).toBe('abbaab')
    expect(results.map(({runs}) => runs.length)).toEqual([3, 3])
  })

  test('reports a missing peer without failing', async () => {
    const results = await contest(
      [script(''), {...script(''), program: findPeers('').jq}],
      1,
      output
    )
    const report = section(group, 1, [{job: 'job', results}])
    expect(report).toContain('Not run: jq is not on PATH')
    expect(report).not.toMatch(/failed/i)
  })
})

test.each<[Target, string]>([
  [{ratio: 0.2}, '≤ 0.2: met'],
  [{ratio: 0.1}, '≤ 0.1: **missed**'],
  [{ratio: 0.2, limit: 15}, '≤ 0.2 and 15 ms: **missed**'],
  [{ratio: 0.1, from: 500}, '']
])('judges the ratio of medians by %o', (target, verdict) => {
  const runs = (...times: number[]): Figures[] => times.map((time) => ({time}))
  const results = [
    {contestant: script(''), runs: runs(900, 10, 20)},
    {contestant: {...script(''), targets: {time: target}}, runs: runs(100, 100, 1)}
  ]
  expect(section(group, 3, [{job: 'job', results}])).toContain(
    `| 20 ms vs 100 ms | 0.20 | ${verdict} |`
  )
})

test.skipIf(process.platform === 'win32')("tells mikefarah's yq from its namesake", () => {
  const fake = (version: string): string => {
    const file = join(mkdtempSync(join(folder, 'bin-')), 'yq')
    writeFileSync(file, `#!/bin/sh\necho '${version}'\n`, {mode: 0o755})
    return dirname(file)
  }
  const [python, go] = [
    fake('yq 3.4.3'),
    fake('yq (https://github.com/mikefarah/yq/) version v4.1.0')
  ]
  expect(findPeers(python).yq).toEqual({missing: expect.stringContaining('is another program')})
  expect(findPeers(python + delimiter + go).yq).toMatchObject({
    file: join(go, 'yq'),
    version: '4.1.0'
  })
})

test('an input is reused until its generator changes', () => {
  const store = new Store(folder)
  const {ino} = statSync(store.file('input', ['first']))
  expect(statSync(store.file('input', ['first'])).ino).toBe(ino)
  expect(readFileSync(store.file('input', ['second']), 'utf8')).toBe('second')
})

test.each([
  [[], ['command']],
  [['xml'], ['command']],
  [['streaming'], ['streaming']],
  [['streaming.*xml'], ['streaming']],
  [['yaml'], []]
])('the patterns %j pick %j', (args, names) => {
  const groups = [group, {...group, name: 'streaming', isOptional: true}]
  const job = {name: 'XML to JSON', lineup: (): [Contestant] => [script('')]}
  const {patterns} = readOptions(args, groups)
  expect(groups.filter((each) => isPicked(each, job, patterns)).map(({name}) => name)).toEqual(
    names
  )
})

test.each(['--rounds=0', '--rounds=1.5', '--size=big'])('refuses %s', (option) => {
  expect(() => readOptions([option], [])).toThrow('expected a')
})
