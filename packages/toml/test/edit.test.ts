import {build, fromJs} from '@redata/core'
import {checkEdits} from '@redata/core/testing'
import {describe, expect, test} from 'vitest'
import {fromToml, tomlFormat, toToml} from '../src/index.ts'
import {samples} from './samples.ts'

/** The member or entry at a path such as `a/0/b`, and the list that it is in or would be in. */
function find(tree, path) {
  let value = tree.children[0].children[0]
  let found = {list: [], node: undefined, name: '', isEntry: false}
  for (const name of path.split('/')) {
    const list = value.children
    const node = value.type === 'array' ? list[name] : list.find((each) => each.name === name)
    found = {list, node, name, isEntry: value.type === 'array'}
    value = node?.type === 'member' ? node.children[0] : node
  }
  return found
}

const set = (path, data, index?) => (tree) => {
  const {list, node, name, isEntry} = find(tree, path)
  const value = fromJs(data)
  if (isEntry) list.splice(index ?? Number(name), index === undefined ? 1 : 0, value)
  else if (node) node.children = [value]
  else list.splice(index ?? list.length, 0, build.member(name, value))
}
const remove = (path) => (tree) => {
  const {list, node} = find(tree, path)
  list.splice(list.indexOf(node), 1)
}
const rename = (path, name) => (tree) => Object.assign(find(tree, path).node, {name})
const reverse = (path) => (tree) => find(tree, path).list.reverse()
const comment =
  (path, side, ...texts) =>
  (tree) => {
    const {node} = find(tree, path)
    node.comments = {...node.comments, [side]: texts.map((text) => build.comment(` ${text}`))}
  }

const groups = {
  values: [
    ['a = 0xFF # c\n', set('a', 171), 'a = 0xAB # c\n'],
    ['a = 1_000\n', set('a', 25000), 'a = 25_000\n'],
    ["a = 'x'\n", set('a', "it's"), 'a = "it\'s"\n'],
    ['a = """\nx\n"""\n', set('a', 'y\n"""'), 'a = """\ny\n\\""\\""""\n'],
    ['a = 2031-04-09\n', set('a', '2031-05-01'), 'a = 2031-05-01\n'],
    ['a = 2031-04-09\n', set('a', 'soon'), 'a = "soon"\n'],
    ['a = "2031-04-09"\n', set('a', '2031-05-01'), 'a = "2031-05-01"\n'],
    ['a = 06:30\n', set('a', '07:15'), 'a = 07:15\n'],
    ['a = [2031-04-09]\n', set('a/1', '2031-05-01'), 'a = [2031-04-09, 2031-05-01]\n']
  ],
  pairs: [
    ['', set('a', 1), 'a = 1\n'],
    ['a=1', set('b', 2), 'a=1\nb=2'],
    ['a = 1\nb = 2', remove('b'), 'a = 1'],
    ['# top\n\n# t\n[t]\n', set('a', 1), '# top\n\na = 1\n\n# t\n[t]\n'],
    ['#:schema s\n[t]\n', set('a', 1), '#:schema s\na = 1\n\n[t]\n'],
    ['#:schema s\na = 1\nb = 2\n', remove('a'), '#:schema s\nb = 2\n'],
    ['[t]\n\n[u]\n', set('t/a', 1), '[t]\na = 1\n\n[u]\n'],
    ["[t]\n  a = 'x'\n  # end\n", set('t/b', 'y'), "[t]\n  a = 'x'\n  b = 'y'\n  # end\n"],
    ['# a\na = 1\n', set('b', 2, 0), 'b = 2\n# a\na = 1\n'],
    ['"a" = 1\n', set('b', 2), '"a" = 1\n"b" = 2\n'],
    ['"a b" = 1\n', set('c', 2), '"a b" = 1\nc = 2\n'],
    ['a    = 1\nlong = 2\n', set('bb', 3), 'a    = 1\nlong = 2\nbb   = 3\n'],
    ['a    = 1\nlong = 2\n', rename('long', 'b'), 'a    = 1\nb    = 2\n'],
    ['a = 1\n\n# b\nb = 2\n\nc = 3\n', remove('b'), 'a = 1\n\nc = 3\n'],
    ['a = 1\n\n# part 2\n\nb = 2\nc = 3\n', remove('b'), 'a = 1\n\n# part 2\n\nc = 3\n']
  ],
  'dotted keys': [
    ['a.x = 1\nb = 2\na.y = 3\n', remove('a'), 'b = 2\n'],
    ['a.x = 1\nb = 2\na . y = 3\n', rename('a', 'c d'), '"c d".x = 1\nb = 2\n"c d" . y = 3\n'],
    ['a.x = 1\n', set('a/y', {p: 1, q: {}}), 'a.x = 1\na.y.p = 1\na.y.q = {}\n'],
    ['a.x = 1\nb = 2\n', remove('a/x'), 'a = {}\nb = 2\n'],
    ['a.x = 1\nb = 2\na.y = 3\n', set('a', 0), 'a = 0\nb = 2\n'],
    [
      '[p]\nv.shared = true\n',
      set('p/e', {shared: true}),
      '[p]\nv.shared = true\ne.shared = true\n'
    ]
  ],
  tables: [
    ['a = 1', set('t', {x: 1}), 'a = 1\n\n[t]\nx = 1'],
    ['[a.x]\n\n[b]\n', set('a/y', {n: 1}), '[a.x]\n\n[a.y]\nn = 1\n\n[b]\n'],
    ['[a]\n\n[b]\n\n[a.x]\n', set('c', {}), '[a]\n\n[b]\n\n[a.x]\n\n[c]\n'],
    ['[a]\n[b]\n', set('c', {}), '[a]\n[b]\n[c]\n'],
    ['# x\n[a.x]\n', set('a/n', 1), '[a]\nn = 1\n\n# x\n[a.x]\n'],
    ['[a.x]\nn = 1\n\n[b]\n', remove('a/x'), '[a]\n\n[b]\n'],
    ['[a]\n\n[b]\nn = 1\n', remove('b'), '[a]\n'],
    ['[a.x]\n[b]\n[ a ]\n[[a.y]]\n', rename('a', 'c'), '[c.x]\n[b]\n[ c ]\n[[c.y]]\n'],
    ['n = 1\n\n# a\n[a]\nx = 1\n\n[b]\n', set('a', 2), 'n = 1\n# a\na = 2\n\n[b]\n'],
    ['[a]\nx = 1\n\n[b]\n', set('a', [{x: 1}]), '[[a]]\nx = 1\n\n[b]\n'],
    [
      '[a]\n  [a.x]\n    n = 1\n',
      set('a/y', {n: 2}),
      '[a]\n  [a.x]\n    n = 1\n  [a.y]\n    n = 2\n'
    ],
    [
      '[a]\nx  = 1\nyy = 2\n',
      set('b', {p: 1, qqq: 2}),
      '[a]\nx  = 1\nyy = 2\n\n[b]\np   = 1\nqqq = 2\n'
    ],
    [
      '[a]\nx  =  0x1\n\ny.z=2\n\n# b\n[b]\nn=1\n',
      reverse('a'),
      '# b\n[b]\nn=1\n\n[a]\nx  =  0x1\n\ny.z=2\n'
    ]
  ],
  'lists of tables': [
    ['[[a]]\n\n[b]\n\n[a.x]\n', set('a/1', {n: 1}), '[[a]]\n\n[b]\n\n[a.x]\n\n[[a]]\nn = 1\n'],
    ['# one\n[[a]]\nn = 1\n', set('a/0', {n: 0}, 0), '[[a]]\nn = 0\n\n# one\n[[a]]\nn = 1\n'],
    ['[[a]]\n[a.x]\n[[a]]\nn = 1\n', remove('a/0'), '[[a]]\nn = 1\n'],
    ['[[a]]\nn = 1\n\n[b]\n', remove('a/0'), 'a = []\n\n[b]\n'],
    ['[[a]]\nn = 1\n', set('a/1', 2), 'a = [{ n = 1 }, 2]\n'],
    ['[[a]]\n\n[[a]]\n', set('a/0/x', {n: 1}), '[[a]]\n\n[a.x]\nn = 1\n\n[[a]]\n']
  ],
  'inline tables and arrays': [
    ['a = "1" # c\n', set('a', {v: '1'}), 'a = { v = "1" } # c\n'],
    ['[d]\na = {v = 1}\nb = 2\n', set('d/c', {v: 3}), '[d]\na = {v = 1}\nb = 2\nc = {v = 3}\n'],
    ['a = {}\n', set('a/x', 'p\nq'), 'a = { x = "p\\nq" }\n'],
    ['a = { x.p = 1, y = 2, x.q = 3 }\n', remove('a/x'), 'a = { y = 2 }\n'],
    ['a = { x.p = 1, y = 2 }\n', remove('a/x/p'), 'a = { x = {}, y = 2 }\n'],
    ['a = {\n  x = 1, # c\n}\n', set('a/y', 2), 'a = {\n  x = 1, # c\n  y = 2,\n}\n'],
    ['a = [\n  1, # one\n  # two\n  2\n]\n', remove('a/1'), 'a = [\n  1 # one\n]\n'],
    ["a = [0x1, 'b']\n", reverse('a/0'), "a = ['b', 0x1]\n"]
  ],
  comments: [
    ['a = 1\n', comment('a', 'before', 'x', 'y'), '# x\n# y\na = 1\n'],
    ['a = 1   # old\n', comment('a', 'after', 'new'), 'a = 1   # new\n'],
    ['a = 1   # old\n', comment('a', 'after'), 'a = 1\n'],
    ['a = 1', comment('a', 'after', 'x\nb = 2'), 'a = 1 # x #b = 2'],
    ['[a.x]\n\n[a]\n', comment('a', 'before', 'c'), '[a.x]\n\n# c\n[a]\n'],
    ['[[a]]\n[[a]]\n', comment('a/1', 'before', 'c'), '[[a]]\n# c\n[[a]]\n'],
    ['a = [\n  1,\n]\n', comment('a/0', 'after', 'c'), 'a = [\n  1, # c\n]\n'],
    ['a = { x = 1 }\n', comment('a/x', 'after', 'c'), '# c\na = { x = 1 }\n']
  ]
}

function edited(text, ...changes) {
  const tree = fromToml(text)
  for (const change of changes) change(tree)
  return toToml(tree, {onMessage: ({reason}) => expect.fail(reason)})
}

describe.each(Object.entries(groups))('%s', (_, cases) => {
  test.each(cases)('%j, case %#', (text, change, expected) => {
    expect(edited(text, change)).toBe(expected)
    const withCrlf = (lines) => `\ufeff${lines.replaceAll('\n', '\r\n')}`
    if (text.includes('\n')) expect(edited(withCrlf(text), change)).toBe(withCrlf(expected))
  })
})

test('new text has the new names', () => {
  const changes = [rename('a', 'b'), set('b/0/x/m', 2), set('b/0/t', []), set('b/1', {})]
  expect(edited('[[a]]\nx.n = 1\n', ...changes)).toBe('[[b]]\nx.n = 1\nx.m = 2\nt = []\n\n[[b]]\n')
})

test('a file of TOML 1.0 gets no time without seconds', () => {
  expect(() => edited('a = 06:30:00\n', set('a', '07:15'))).toThrow('write `07:15:00`')
})

test('null is refused with its path', () => {
  expect(() => edited('[a]\n', set('a/b', [null]))).toThrow('null, at `/a/b/0`')
})

test.each(samples)('seeded edits of %j', (sample) => checkEdits(tomlFormat, sample, {count: 100}))
