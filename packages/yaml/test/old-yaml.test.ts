import {build, fromJs, toJs} from '@redata/core'
import {describe, expect, test} from 'vitest'
import {fromYaml, toYaml} from '../src/index.ts'
import {nodeOf, read, rewrite} from './support.ts'

const old = {yamlVersion: '1.1'}
const bare = [
  ...['yes', 'Off', 'n', '0644', '089', '1_000', '0b11', '0x1F', '0o17', '1e3', '+1', '.5', '1:30'],
  ...['80,443', '2031-04-09', '2031-04-09 10:00:00 -5', ':symbol']
]

describe('spellings', () => {
  test.each(bare)('%s stays as it is, under both rules', (text) => {
    const yaml = `${text}: ${text}\nlist:\n  - ${text}\n`
    expect(rewrite(yaml)).toBe(yaml)
    expect(toYaml(fromYaml(yaml, old), {reformat: true})).toBe(yaml)
  })

  test.each(['word', '12', '1.50', 'true', '~', '1.2.3', '.inf', '"12"'])('%s has none', (text) => {
    expect(nodeOf(text).spelling).toBeUndefined()
  })

  test.each([
    ['yes', 'maybe: not', '"maybe: not"'],
    ['0644', '420', '420']
  ])('%s is dropped once the value is %s', (text, value, written) => {
    expect(toYaml({...nodeOf(text), value})).toBe(`${written}\n`)
  })

  test('one that brackets cannot hold is quoted', () => {
    expect(rewrite('- 80,443\n- 22:22\n', {indent: 0})).toBe('["80,443", 22:22]\n')
  })

  test('one that is not plain text is passed over', () => {
    const spelling = {syntax: 'yaml', text: 'a: b'}
    expect(toYaml({...build.string('a: b'), spelling})).toBe('"a: b"\n')
  })

  test('a float keeps its type without its tag', () => {
    expect(rewrite('- !!float 1e3\n- !!float 010\n')).toBe('- !!float 1e3\n- 10.0\n')
  })

  test('a tree that was stored without them reprints byte for byte', () => {
    const text = "on:   yes\nmode:  0644\nl: {y: 'no', n: 1e3}\n"
    const isNew = (key, value) => key === 'spelling' || (key === 'key' && value.type === 'string')
    const stored = JSON.stringify(fromYaml(text), (key, value) =>
      isNew(key, value) ? undefined : value
    )
    const tree = JSON.parse(stored)
    expect(toYaml(tree)).toBe(text)
    tree.children[0].children[0].children[2].children[0].children.reverse()
    expect(toYaml(tree)).toBe("on:   yes\nmode:  0644\nl: {n: 1e3, y: 'no'}\n")
  })
})

describe('yamlVersion', () => {
  test('1.1 reads by the old rules', () => {
    const text =
      '[yes, Off, "no", 0644, -0x1F, 0b11, 1_000, 1:30, 1:30.5, 1_0.5, 1e3, 0o17, 089, 0, ~]'
    expect(read(text, old)).toEqual([
      ...[true, false, 'no', 420, -31, 3, 1000, 90, 90.5, 10.5, '1e3', '0o17', '089', 0, null]
    ])
    expect(read('[!!float 1e3, !!bool on, -.inf]', old)).toEqual([1000, true, -Infinity])
  })

  test.each([1.1, '1.3'])('%j is refused', (yamlVersion) => {
    expect(() => fromYaml('a', {yamlVersion})).toThrow(/yamlVersion/)
  })
})

describe('what older files do', () => {
  const merges = 'a: &a {x: 1, z: 1}\nb: &b {x: 2}\nc:\n  <<: *a\n  <<: *b\n'

  test('the later of two merge keys wins, unless strict', () => {
    expect(toJs(fromYaml(merges).children[0]).c).toEqual({x: 2, z: 1})
    expect(rewrite(merges)).toContain('  <<: *a\n  <<: *b\n')
    expect(() => fromYaml(merges, {strict: true})).toThrow(/Duplicate key/)
  })

  test('%TAG holds for later documents in 1.1 only, until other directives', () => {
    const stream = '%TAG !u! tag:u,2011:\n--- !u!1 a\n--- !u!4 b\n'
    expect(fromYaml(`%YAML 1.1\n${stream}`).children[1].children[0].tag).toBe('tag:u,2011:4')
    expect(() => fromYaml(stream)).toThrow(/!u!/)
    expect(() => fromYaml(`%YAML 1.1\n${stream}...\n%YAML 1.1\n--- !u!5 c\n`)).toThrow(/!u!/)
  })
})

test.each(['80,443', '1,000.5', '1e1_0', '0_x1', '0b-1', '0X1f', '+_1', '-2031-04-09 1:00:00'])(
  'the string %s is quoted',
  (text) => expect(toYaml(fromJs(text))).toBe(`"${text}"\n`)
)
