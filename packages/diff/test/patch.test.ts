import {toJs} from '@redata/core'
import {fromJson, fromJsonl, toJson} from '@redata/json'
import {fromYaml} from '@redata/yaml'
import {expect, test} from 'vitest'
import {failureOf} from '../../../test/support/trees.ts'
import {createPatch, patch} from '../src/index.ts'

const minified = (tree) => toJson(tree, {indent: 0, reformat: true}).trim()

test.each([
  ['{"a":1}', [{op: 'add', path: '/b~1~0', value: [2]}], '{"a":1,"b/~":[2]}'],
  ['{"a":1,"b":2}', [{op: 'add', path: '/a', value: null}], '{"a":null,"b":2}'],
  [
    '[1]',
    [
      {op: 'add', path: '/0', value: 0},
      {op: 'add', path: '/-', value: 2}
    ],
    '[0,1,2]'
  ],
  [
    '[1]',
    [
      {op: 'add', path: '', value: {}},
      {op: 'add', path: '/', value: 1}
    ],
    '{"":1}'
  ],
  ['{"a":1,"a":2,"b":3}', [{op: 'remove', path: '/a'}], '{"b":3}'],
  ['[1,2,3]', [{op: 'move', from: '/0', path: '/2'}], '[2,3,1]'],
  ['{"a":{"b":[1]}}', [{op: 'move', from: '/a/b', path: ''}], '[1]'],
  ['{"a":{"b":1},"c":2}', [{op: 'move', from: '/a/b', path: '/a'}], '{"a":1,"c":2}'],
  [
    '{"a":[1]}',
    [
      {op: 'copy', from: '/a', path: '/b'},
      {op: 'remove', path: '/a/0'}
    ],
    '{"a":[],"b":[1]}'
  ],
  ['{"a":1.0,"b":2}', [{op: 'test', path: '', value: {b: 2, a: 1}, content: 5}], '{"a":1.0,"b":2}'],
  ['{}', [{op: 'add', path: '/__proto__', value: 2n ** 64n}], '{"__proto__":18446744073709551616}']
])('patches %s with %o', (before, operations, after) => {
  const tree = fromJson(before)
  expect(patch(tree, operations)).toBe(tree)
  expect(minified(tree)).toBe(after)
})

// `^` marks where the error stands.
test.each([
  ['^{"op": "add"}', 'invalid-patch', 'expected a list of operations'],
  ['[^1]', 'invalid-patch', 'expected an operation'],
  ['[{"op": ^"remov", "path": ""}]', 'invalid-patch', 'expected `remove`'],
  ['[^{"op": "add", "path": ""}]', 'invalid-patch', 'the member `value`'],
  ['[{"op": "remove", "path": ^"list"}]', 'invalid-patch', 'a JSON Pointer'],
  ['[{"op": "remove", "path": ^"/~2"}]', 'invalid-patch', 'a JSON Pointer'],
  ['[{"op": "add", ^"op": "remove"}]', 'invalid-patch', 'second `op`'],
  ['[{"op": "move", "from": "/list", "path": ^"/list/0"}]', 'invalid-patch', 'inside it'],
  [
    '[{"op": "remove", "path": ^"/lists"}]',
    'path-not-found',
    'the document has no member `lists`; did you mean `list`?'
  ],
  [
    '[{"op": "remove", "path": ^"/list/-"}]',
    'path-not-found',
    '`/list` is a list, expected an index from 0 to 0'
  ],
  ['[{"op": "add", "path": ^"/list/00", "value": 1}]', 'path-not-found', 'not `00`'],
  ['[{"op": "add", "path": ^"/list/0/a", "value": 1}]', 'path-not-found', '`/list/0` is a number'],
  ['[{"op": "remove", "path": ^"/toString"}]', 'path-not-found', 'no member'],
  [
    '[{"op": "remove", "path": "/list/0"}, ^{"op": "test", "path": "/list", "value": "1"}]',
    'test-failed',
    'found a list, expected the string `1`'
  ]
])('refuses %s and changes nothing', (marked, ruleId, reason) => {
  const tree = fromJson('{"list": [1]}')
  const before = structuredClone(tree)
  const error = failureOf(() =>
    patch(tree, fromJson(marked.replace('^', '')), {secondFilename: 'p.json'})
  )
  expect(error).toMatchObject({
    ruleId,
    source: '@redata/diff',
    file: 'p.json',
    column: marked.indexOf('^') + 1
  })
  expect(error.reason).toContain(reason)
  expect(tree).toEqual(before)
})

test('what is not changed stays the same object, and what is new has no place', () => {
  const tree = fromJson('{"a": {"b": [1, 2]}, "c": {}}')
  const nodesOf = () => {
    const [a, c] = tree.children[0].children[0].children
    const list = a.children[0].children[0].children[0]
    return [tree.children[0], a, c, list, ...list.children]
  }
  const before = nodesOf()
  patch(tree, fromJson('[{"op": "add", "path": "/a/b/-", "value": 1.10}]', {position: true}))
  const after = nodesOf()
  expect(after.pop()).toEqual({type: 'number', value: '1.10'})
  expect(after.map((node, index) => node === before[index])).not.toContain(false)
})

test('copies of copies meet the limit of expansion', () => {
  const operations = Array.from({length: 60}, () => ({op: 'copy', from: '', path: '/-'}))
  const error = failureOf(() => patch(fromJson('[1]'), operations, {maxExpansion: 10_000}))
  expect(error.reason).toContain('maxExpansion')
})

test('several documents are a list', () => {
  const operations = [
    {op: 'remove', path: '/0'},
    {op: 'add', path: '/1/c', value: 3}
  ]
  expect(toJs(patch(fromJsonl('1\n2\n{}\n'), operations))).toEqual([2, {c: 3}])
  expect(toJs(patch(fromJsonl('1\n2\n'), [{op: 'replace', path: '', value: [3, 4]}]))).toEqual([
    3, 4
  ])
  expect(failureOf(() => patch(fromJsonl('1\n2\n'), [{op: 'remove', path: ''}])).ruleId).toBe(
    'invalid-patch'
  )
})

test('an empty tree takes a document', () => {
  expect(toJs(patch(fromYaml(''), [{op: 'add', path: '', value: {a: 1}}]))).toEqual({a: 1})
})

test('`createPatch` keeps every digit, and counts indexes as they will be', () => {
  const operations = createPatch(
    fromJson('["a", "b", "c"]'),
    fromJson('["b", "c", 0.10000000000000000001]')
  )
  expect(minified(operations)).toBe(
    '[{"op":"remove","path":"/0"},{"op":"add","path":"/2","value":0.10000000000000000001}]'
  )
})

test('many insertions and removals in one long list and object come out in order', () => {
  const list = Array.from({length: 3000}, (_, index) => index)
  const keys = Object.fromEntries(list.map((each) => [`k${each}`, each]))
  const tree = fromJson(JSON.stringify({list, keys}))
  const operations = []
  for (let step = 0; step < 9000; step++) {
    const index = (step * 7919) % (step % 2 ? 50 : list.length)
    const path = `/list/${index}`
    if (step % 3 === 0) {
      operations.push({op: 'test', path, value: list.splice(index, 1)[0]}, {op: 'remove', path})
      operations.push({op: 'move', from: `/keys/k${step / 3}`, path: '/list/-'})
      list.push(step / 3)
    } else {
      operations.push({op: 'add', path, value: step})
      list.splice(index, 0, step)
    }
    if (step === 7000) operations.push({op: 'test', path: '/list', value: [...list]})
  }
  expect(toJs(patch(tree, operations))).toEqual({list, keys: {}})
})
