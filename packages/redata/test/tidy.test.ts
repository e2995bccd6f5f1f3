import {yamlFormat} from '@redata/yaml'
import {describe, expect, it} from 'vitest'
import {defineFormat, type FormatName, parse, type TidyOptions, tidy, toJs} from '../src/index.ts'

const sortKeys = true

// biome-ignore format: a case on each line
const cases: Array<[string, FormatName, string, string, TidyOptions?]> = [
  ['indents lists and block scalars', 'yaml', 'a:\n-   b:   |  # h\n         x\n          y\n', 'a:\n  - b: | # h\n      x\n       y\n'],
  ['keeps an indentation indicator true', 'yaml', 'a:\n     b: |1\n       x\n', 'a:\n  b: |1\n    x\n'],
  ['keeps a comment under its key', 'yaml', 'a: {}\n      # b: 1\nc:  0x1F', 'a: {}\n  # b: 1\nc: 0x1F\n'],
  ['keeps line ends and a byte order mark', 'yaml', '\ufeffa:  1\r\n\r\n\r\nb: "x"', '\ufeffa: 1\r\n\r\nb: "x"\r\n'],
  ['keeps a scalar from becoming a marker', 'yaml', '    ---\n', '  ---\n'],
  ['leaves the code of a template', 'yaml', 'a:  {{ f("x,y") }}\n', 'a: {{ f("x,y") }}\n'],
  ['keeps an alias below its anchor', 'yaml', 'z: &x 1\nb: *x\na: *x\nm: 2\n', 'm: 2\nz: &x 1\na: *x\nb: *x\n', {sortKeys}],
  ['keeps an alias above a second anchor', 'yaml', 'c: &x 1\nz: *x\na: &x 2\n', 'c: &x 1\nz: *x\na: &x 2\n', {sortKeys}],
  ['moves no key past a merge', 'yaml', 'd: 1\nc: 1\n<<: {c: 2}\nb: 1\na: 1\n', 'c: 1\nd: 1\n<<: {c: 2}\na: 1\nb: 1\n', {sortKeys}],
  ['puts no blank line below `|+`', 'yaml', 'b: 1\n\nc: 2\na: |+\n  x\n', 'a: |+\n  x\nb: 1\nc: 2\n', {sortKeys}],
  ['leaves a directive on top', 'yaml', '#cloud-config\nb: 1\na: 2\n', '#cloud-config\na: 2\nb: 1\n', {sortKeys}],
  ['spreads what has a line break', 'json', '{"a":[1.0,2],\n"b":{\n}}', '{\n\t"a": [1.0, 2],\n\t"b": {}\n}\n', {indent: 'tab'}],
  ['spreads a minified text', 'json', '{"a":[1]}', '{\n  "a": [\n    1\n  ]\n}\n'],
  ['leaves commas in place', 'jsonc', '{\n"b":1, // b\n// a\n"a":2\n}', '{\n  // a\n  "a": 2,\n  "b": 1 // b\n}\n', {sortKeys}],
  ['keeps repeated keys in order', 'jsonl', '{"b": 2, "a": 1, "b": 1}\n', '{"a":1,"b":2,"b":1}\n', {sortKeys}],
  ['keeps subtables with their entry', 'toml', '[z]\n[[a]]\nn=2\n[a.y]\n[[a]]\n[a.x]\n', '[[a]]\nn = 2\n[a.y]\n[[a]]\n[a.x]\n[z]\n', {sortKeys}],
  ['leaves mixed content', 'xml', '<r z="1"  a = \'2\'><p>x <b> <i/> </b></p><a/></r>', '<r a=\'2\' z="1">\n  <p>x <b> <i/> </b></p>\n  <a/>\n</r>\n', {sortKeys}],
  ['aligns, and leaves a heredoc', 'hcl', 'x y {\nlong=1+-2\nb=<<E\n t\nE\n}  \n', 'x "y" {\n  long = 1 + -2\n  b    = <<E\n t\nE\n}\n'],
  ['keeps blocks in order', 'hcl', 'b = 1\na = 2\nz {}\ny {}\n', 'a = 2\nb = 1\nz {}\ny {}\n', {sortKeys}],
  ['keeps a variable below what it uses', 'env', 'C = 1\nB=2\nA=$B\n', 'B=2\nC=1\nA=$B\n', {sortKeys}],
  ['keeps wildcards in order', 'ini', '[*]\nb=1\na=2\n[*.md]\n[*.c]\n', '[*]\na=2\nb=1\n[*.md]\n[*.c]\n', {sortKeys}],
  ['indents keys', 'gitconfig', '[b]\nx  = 1\n[a]\n', '[a]\n[b]\n\tx = 1\n', {sortKeys}],
  ['keeps blanks that are data', 'properties', '  a = 1 \n', 'a=1 \n'],
  ['leaves the body', 'frontmatter', '---\na:   1\n---\nb:   1  \n', '---\na: 1\n---\nb:   1  \n']
]

describe('tidy', () => {
  it.each(cases)('%s in %s', (_, from, text, expected, options = {}) => {
    expect(tidy(text, {from, ...options})).toBe(expected)
    expect(tidy(expected, {from, ...options})).toBe(expected)
  })

  it('keeps the encoding of bytes', () => {
    const latin1 = (text: string): Uint8Array => Uint8Array.from(text, (each) => each.charCodeAt(0))
    const head = '<?xml version="1.0" encoding="ISO-8859-1"?>'
    expect(tidy(latin1(`${head}<é  />`))).toEqual(latin1(`${head}\n<é />\n`))
  })

  it.each([
    ['csv', 'b,a\n1,2', 'not-tidied'],
    ['yaml', 'x: {b: 1, # b\n  a: 2}\n', 'not-sorted']
  ] as const)('says what it leaves in %s', (from, text, ruleId) => {
    const said: unknown[] = []
    expect(tidy(text, {from, sortKeys, onMessage: (each) => said.push(each.ruleId)})).toBe(text)
    expect(said).toEqual([ruleId])
  })

  it.each(['a: 2 # c\n', 'a: 1\n', 'a: [\n'])('refuses the damaged result %j', (result) => {
    const from = defineFormat({...yamlFormat.definition, tidy: () => result})
    expect(() => tidy('a:  1 # c\n', {from})).toThrow(/cannot be tidied/)
  })

  it('keeps the value of every alias, however anchors are reused', () => {
    let seed = 1
    const next = (count: number): number => {
      seed = (seed * 48271) % 2147483647
      return seed % count
    }
    for (let run = 0; run < 40; run++) {
      const lines = Array.from({length: 7}, (_, index) => {
        const name = 'xy'[index < 2 ? index : next(2)]
        const value = index < 2 || next(2) ? `&${name} ${index}` : `[*${name}]`
        return `k${next(9)}${index}: ${value}\n`
      })
      const [text, options] = [lines.join(''), {from: 'yaml', sortKeys} as const]
      const sorted = tidy(text, options)
      expect(toJs(parse(sorted, options))).toEqual(toJs(parse(text, options)))
      expect(tidy(sorted, options)).toBe(sorted)
    }
  })
})
