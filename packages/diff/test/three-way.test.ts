import type {Format} from '@redata/core'
import {csvFormat} from '@redata/csv'
import {frontmatterFormat} from '@redata/frontmatter'
import {jsonFormat} from '@redata/json'
import {tomlFormat} from '@redata/toml'
import {xmlFormat} from '@redata/xml'
import {yamlFormat} from '@redata/yaml'
import {describe, expect, test} from 'vitest'
import {mergeThreeWay} from '../src/index.ts'

type Case = [name: string, format: Format, base: string, ours: string, theirs: string, text: string]

function marked(ours: string, theirs: string): string {
  return `<<<<<<< ours\n${ours}=======\n${theirs}>>>>>>> theirs\n`
}

// biome-ignore format: a case on two lines reads as a table
const clean: Case[] = [
  ['their spelling and comments', jsonFormat,
    '{\n  "a": 1\n}', '{\n  "a": 1,\n  "b": 2\n}', '{\n  "a": 1,\n  // Why\n  "c": [1.50, "\\u00e9"]\n}', '{\n  "a": 1,\n  "b": 2,\n  // Why\n  "c": [1.50, "\\u00e9"]\n}'],
  ['their blank lines and flow style', yamlFormat,
    'a: 1\n', 'a: 1\nb: 2\n', "a: 1\n\nc: [x, 'y']  # Why\nd: 0x10\n", "a: 1\nb: 2\n\nc: [x, 'y']  # Why\nd: 0x10\n"],
  ['their tables and dotted keys', tomlFormat,
    '[a]\nx = 1\n', '[a]\nx = 1\ny = 2\n', "[a]\nx = 1\nz.w = 1_000\n\n[c]\ns = 'é'\n", "[a]\nx = 1\ny = 2\nz.w = 1_000\n\n[c]\ns = 'é'\n"],
  ['their attributes and CDATA', xmlFormat,
    '<r>\n  <b x="1"/>\n</r>', '<r>\n  <b x="2"/>\n  <c/>\n</r>', '<r>\n  <b x="1" y=\'&#65;\'/>\n  <d><![CDATA[<]]></d>\n</r>', '<r>\n  <b x="2" y=\'&#65;\'/>\n  <c/>\n  <d><![CDATA[<]]></d>\n</r>'],
  ['mixed content', xmlFormat,
    '<p>a <b/> <i/> <u/></p>', '<p>A <b/> <i/> <u/></p>', '<p>a <i/> <u k="1"/></p>', '<p>A <i/> <u k="1"/></p>'],
  ['their namespace', xmlFormat,
    '<r xmlns="u"><a/></r>', '<r xmlns="u"><a/><b/></r>', '<r xmlns="v"><a/></r>', '<r xmlns="v"><a/><b/></r>'],
  ['a comment or quotes alone', yamlFormat,
    'a: 1\nb: x\n', 'a: 2\nb: x\n', "a: 1 # One\nb: 'x'\n", "a: 2 # One\nb: 'x'\n"],
  ['our indent', jsonFormat,
    '{\n  "a": 1\n}', '{\n\t"a": 1\n}', '{\n  "a": 1,\n  "b": {\n    "c": 2\n  }\n}', '{\n\t"a": 1,\n\t"b": {\n\t\t"c": 2\n\t}\n}'],
  ['their indent', yamlFormat,
    'a:\n  b: 1\n  c: 1\n', 'a:\n  b: 1\n  n:\n    m: 1\n  c: 1\n', 'a:\n    b: 1\n    c: 2\n', 'a:\n    b: 1\n    n:\n        m: 1\n    c: 2\n'],
  ['their order and line ends', yamlFormat,
    'b: 1\na: 2\n', 'b: 5\na: 2\n', 'a: 2\r\nb: 1\r\n', 'a: 2\r\nb: 5\r\n'],
  ['one key added at two places', yamlFormat,
    'a: 1\nb: 1\n', 'n: 1\na: 1\nb: 1\n', 'a: 1\nb: 1\nn: 1\n', 'n: 1\na: 1\nb: 1\n'],
  ['one object added twice', yamlFormat,
    'a: 1\n', 'a: 1\nn:\n  x: 1\n', 'a: 1\nn:\n  y: 1\n', 'a: 1\nn:\n  x: 1\n  y: 1\n'],
  ['additions below one comment', yamlFormat,
    'a: 1\n# End\n', 'a: 1\n# End\nb: 2\n', 'a: 1\n# End\nc: 2\n', 'a: 1\n# End\nb: 2\nc: 2\n'],
  ['insertions in a list', jsonFormat,
    '[1, 2, 3]', '[0, 1, 2, 3]', '[1, 9, 2]', '[0, 1, 9, 2]'],
  ['one entry added twice, beside a removal', jsonFormat,
    '[1, 2]', '[1, 2, 7]', '[1, 7]', '[1, 7]'],
  ['a moved document', yamlFormat,
    'k: A\nx: 1\n---\nk: B\nx: 2\n', 'k: B\nx: 2\n---\nk: A\nx: 1\n', 'k: A\nx: 9\n---\nk: B\nx: 2\n', 'k: B\nx: 2\n---\nk: A\nx: 9\n'],
  ['lines of a script', yamlFormat,
    'r: |\n  a\n  b\n', 'r: |\n  A\n  b\n', 'r: |\n  a\n  B\n  c\n', 'r: |\n  A\n  B\n  c\n'],
  ['a new alias', yamlFormat,
    'a: &x\n  p: 1\n', 'a: &x\n  p: 2\nb: 1\n', 'a: &x\n  p: 1\nc:\n  <<: *x\n', 'a: &x\n  p: 2\nb: 1\nc:\n  <<: *x\n'],
  ['cells of one row', csvFormat,
    'a,b\n1,2\n', 'a,b\n9,2\n', 'a,b\n1,=A1\n', 'a,b\n9,=A1\n'],
  ['a column and a row', csvFormat,
    'a,b\n1,2\n', 'a,b,c\n1,2,x\n', 'a,b\n1,2\n5,6\n', 'a,b,c\n1,2,x\n5,6,\n'],
  ['front matter and its body', frontmatterFormat,
    '---\na: 1\n---\nx\ny\n', '---\na: 1\nb: 1\n---\nX\ny\n', '---\na: 1\nc: 1\n---\nx\nY\n', '---\na: 1\nb: 1\nc: 1\n---\nX\nY\n'],
  ['an empty base', jsonFormat,
    '', '{\n  "a": 1\n}\n', '{\n  "b": [1, 2]\n}\n', '{\n  "a": 1,\n  "b": [1, 2]\n}\n']
]

// biome-ignore format: a case on two lines reads as a table
const conflicting: Case[] = [
  ['/a', yamlFormat,
    'a: 1', 'a: "x"', 'a: 0x10', marked('a: "x"\n', 'a: 0x10\n')],
  ['/b', jsonFormat,
    '{\n"a": 1,\n"b": 2\n}', '{\n"a": 1\n}', '{\n"a": 1,\n"b": 3\n}', `{\n${marked('"a": 1\n', '"a": 1,\n"b": 3\n')}}`],
  ['/a', yamlFormat,
    'a: 1\nb: 1\n', 'a: 1 # Keep\nb: 1\n', 'b: 2\n', `${marked('a: 1 # Keep\n', '')}b: 2\n`],
  ['/a', yamlFormat,
    'a: 1 # x\n', 'a: 1 # y\n', 'a: 1 # z\n', marked('a: 1 # y\n', 'a: 1 # z\n')],
  ['/b', yamlFormat,
    'a: 1\n', 'b: 1\n', 'c: 1\n', marked('b: 1\n', 'c: 1\n')],
  ['/l[3]', yamlFormat,
    'l:\n- a\n', 'l:\n- a\n- p\n- 80\n', 'l:\n- a\n- p\n- 81\n', `l:\n- a\n- p\n${marked('- 80\n', '- 81\n')}`],
  ['/a', jsonFormat,
    '{\n"a": 1\n}', '{\n"a": {\n"b": 2\n}\n}', '{\n"a": [{\n"b": 2\n}]\n}', `{\n${marked('"a": {\n"b": 2\n}\n', '"a": [{\n"b": 2\n}]\n')}}`],
  ['/a', yamlFormat,
    'a: 16\n', 'a: 17\n', 'a: 0x10\n', marked('a: 17\n', 'a: 0x10\n')],
  ['/r/a', xmlFormat,
    '<r>\n <a>1</a>\n <b>1</b>\n</r>', '<r>\n <b>2</b>\n</r>', '<r>\n <a>3</a>\n <b>1</b>\n</r>', `<r>\n${marked('', ' <a>3</a>\n')} <b>2</b>\n</r>`],
  ['/', frontmatterFormat,
    '---\na: 1\n---\nx\n', '---\na: 2\n---\nx!\n', '---\na: 1\n---\nx?\n', `---\na: 2\n---\n${marked('x!\n', 'x?\n')}`],
  ['/', frontmatterFormat,
    'one two\n', 'ONE two\n', 'one TWO\n', marked('ONE two\n', 'one TWO\n')]
]

describe('mergeThreeWay', () => {
  test.each(clean)('merges %s', (_, format, base, ours, theirs, text) => {
    const messages: unknown[] = []
    const onMessage = (message: unknown): number => messages.push(message)
    const merged = mergeThreeWay({base, ours, theirs}, {format, onMessage})
    expect([merged.text, merged.conflicts, messages]).toEqual([text, [], []])
  })

  test.each(conflicting)('marks conflict %# at %s', (path, format, base, ours, theirs, text) => {
    const merged = mergeThreeWay({base, ours, theirs}, {format})
    expect([merged.text, merged.conflicts.map((each) => each.path)]).toEqual([text, [path]])
  })

  test('follows an entry by its key, however much it changes', () => {
    const versions = {
      base: '- {id: a, n: 1, m: 1}\n- {id: b}\n',
      ours: '- {id: b}\n- {id: a, n: 2, m: 2}\n',
      theirs: '- {id: a, n: 1, m: 1, o: 3}\n- {id: b}\n'
    }
    const {text} = mergeThreeWay(versions, {format: yamlFormat, key: 'id'})
    expect(text).toBe('- {id: b}\n- {id: a, n: 2, m: 2, o: 3}\n')
    expect(mergeThreeWay(versions, {format: yamlFormat}).conflicts).toHaveLength(1)
  })

  test('keeps the encoding, or takes the one that they changed to', () => {
    const wide = (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le')
    const versions = {base: 'a: 1\nb: 1\n', ours: 'a: é\nb: 1\n', theirs: wide('a: 1\nb: 2\n')}
    const {bytes} = mergeThreeWay(versions, {format: yamlFormat})
    expect(Buffer.from(bytes)).toEqual(wide('a: é\nb: 2\n'))
  })

  test.each([
    ['brings back a removed column', csvFormat, 'a,b\n1,2\n', 'a\n1\n', 'a,b\n1,2\n5,6\n'],
    ['lacks their new spelling', jsonFormat, '{"a": "b"}', '{"a": "c"}', '{"a": "\\u0062"}'],
    ['lacks an anchor', yamlFormat, 'a: &x 1\n', 'a: 1\n', 'a: &x 1\nc: *x\n']
  ])('refuses a result that %s', (_, format, base, ours, theirs) => {
    expect(() => mergeThreeWay({base, ours, theirs}, {format})).toThrow(
      expect.objectContaining({ruleId: 'merge-mismatch'})
    )
  })

  test('names the version that it cannot read, and a bad option', () => {
    const versions = {base: '1', ours: '2', theirs: '['}
    expect(() => mergeThreeWay(versions, {format: jsonFormat, filename: 'a.json'})).toThrow(
      expect.objectContaining({file: 'a.json (theirs)'})
    )
    expect(() => mergeThreeWay(versions, {format: jsonFormat, markerSize: 0})).toThrow('markerSize')
  })
})
