import * as xml from '@redata/xml'
import * as yaml from '@redata/yaml'
import {describe, expect, it} from 'vitest'
import {convert, parse, stringify} from '../src/index.ts'

describe('sortKeys', () => {
  it.each([
    ['jsonl', '{"a":2,"b":1}\n'],
    ['yaml', 'a: 2\nb: 1\n'],
    ['toml', 'a = 2\nb = 1\n'],
    ['hcl', 'a = 2\nb = 1\n'],
    ['env', 'a=2\nb=1\n'],
    ['csv', 'a,b\n2,1\n']
  ] as const)('sorts %s', (to, expected) => {
    expect(convert('{"b": 1, "a": 2}', {to, sortKeys: true})).toBe(expected)
  })

  it('sorts the columns of rows that differ', () => {
    expect(convert('[{"b": 1}, {"a": 2}]', {to: 'csv', sortKeys: true})).toBe('a,b\n,1\n2,\n')
  })

  it('takes comments along, and keeps aliases below their anchors', () => {
    const text = '- {z: &x 1, a: *x, m: 2} # all\n- b: 1 # b\n  a: 2\n'
    expect(convert(text, {from: 'yaml', to: 'yaml', sortKeys: true})).toBe(
      '- m: 2\n  z: &x 1\n  a: *x # all\n- a: 2\n  b: 1 # b\n'
    )
  })

  it('sorts a text that is kept', () => {
    const original = "b: 'x' # b\na: [2]\n"
    const expected = "a: [2]\nb: 'x' # b\n"
    expect(stringify(parse(original, {from: 'yaml'}), {sortKeys: true})).toBe(expected)
    expect(yaml.dump(yaml.load(original), {original, sortKeys: true})).toBe(expected)
  })

  it('sorts only the attributes of XML', () => {
    const value = {r: {'@z': 1, '@a': 2, y: null, x: null}}
    expect(xml.dump(value, {sortKeys: true, indent: 0})).toBe('<r a="2" z="1"><y/><x/></r>\n')
  })
})

describe('tabs', () => {
  it.each(['json', 'xml', 'hcl'] as const)('indent %s', (to) => {
    expect(convert('{"a": {"b": 1, "c": 2}}', {to, indent: 'tab'})).toMatch(/\n\t\S/)
  })

  it.each(['yaml', 'csv', 'ini'] as const)('are refused by %s', (to) => {
    expect(() => convert('{"a": 1}', {to, indent: 'tab'})).toThrow(/not indented with tabs/)
  })
})

describe('lineWidth', () => {
  it('folds long text', () => {
    expect(yaml.dump({a: 'one two three four', b: 'x y'}, {lineWidth: 12})).toBe(
      'a: >-\n  one two\n  three four\nb: x y\n'
    )
  })

  it.each([
    'a  b c d e f',
    ' a b c d e',
    'a b c d e ',
    'a b # c: d\n\n',
    '--- a ... b',
    'a b\tc d e'
  ])('keeps %j', (text) => {
    for (const value of [text, [text], {a: text}])
      expect(yaml.load(yaml.dump(value, {lineWidth: 3}))).toEqual(value)
  })

  it('has to be above 0', () => {
    expect(() => yaml.dump('a', {lineWidth: 0})).toThrow(/`lineWidth`/)
  })
})

describe('cdataKey', () => {
  const options = {cdataKey: '#cdata', indent: 0}

  it('writes and reads CDATA', () => {
    const value = {r: {'@a': '1', '#text': 't', '#cdata': ' <b>]]> '}}
    const text = xml.dump(value, options)
    expect(text).toBe('<r a="1">t<![CDATA[ <b>]]]]><![CDATA[> ]]></r>\n')
    expect(xml.load(text, options)).toEqual(value)
  })

  it('is off by default', () => {
    expect(xml.load('<r><![CDATA[x]]></r>')).toEqual({r: 'x'})
    expect(xml.dump({r: {'#cdata': 'x'}})).not.toContain('CDATA')
  })
})
