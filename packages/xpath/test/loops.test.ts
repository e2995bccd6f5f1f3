import {fromJs, type Root, toJs} from '@redata/core'
import {isMessage} from '@redata/core/internal'
import {fromJson} from '@redata/json'
import {fromXml} from '@redata/xml'
import {describe, expect, test, vi} from 'vitest'
import {compile, edit, evaluate, type Query, type XpathOptions} from '../src/index.ts'
import {attempt} from '../src/model/effects.ts'
import {Scan} from '../src/nodes/scan.ts'
import {NodeView} from '../src/nodes/view.ts'
import {failure, valuesOf} from './expressions.ts'

const shortcuts = vi.hoisted(() => ({areOn: true}))

// Without these two, every part is evaluated each time and every item is tested.
vi.mock('../src/compile/memos.ts', async (original) => {
  const {Memos} = await original<typeof import('../src/compile/memos.ts')>()
  return {
    Memos: class extends Memos {
      override of<Value>(owner: object) {
        return shortcuts.areOn ? super.of<Value>(owner) : new Memos().of<Value>(owner)
      }
    }
  }
})
vi.mock('../src/compile/value-index.ts', async (original) => {
  const real = await original<typeof import('../src/compile/value-index.ts')>()
  const findInIndex: typeof real.findInIndex = (...args) =>
    shortcuts.areOn ? real.findInIndex(...args) : undefined
  return {...real, findInIndex}
})

function records(count: number): Root {
  const list = (): unknown[] =>
    Array.from({length: count}, (_, index) => ({
      id: index,
      k: `k${index >> 1}`,
      v: index + 1,
      shop: index % 2,
      long: `${10n ** 24n + BigInt(index)}`
    }))
  const groups = list().map((b) => ({b}))
  return fromJson(JSON.stringify({a: list(), b: list().reverse(), group: groups}))
}

/** How many nodes are stepped to, and how many values are taken. */
function workOf(run: () => unknown): number {
  let work = 0
  const {take} = Scan.prototype
  const {atomize} = NodeView.prototype
  Scan.prototype.take = function () {
    work++
    return take.call(this)
  }
  NodeView.prototype.atomize = function () {
    work++
    return atomize.call(this)
  }
  try {
    run()
    return work
  } finally {
    Object.assign(Scan.prototype, {take})
    Object.assign(NodeView.prototype, {atomize})
  }
}

function expectLinear(run: (tree: Root) => unknown): void {
  const [small = 0, large = 0] = [60, 240].map((count) => workOf(() => run(records(count))))
  expect(large / small).toBeLessThan(5)
}

describe('four times the records take four times the work', () => {
  test.each([
    'for $k in distinct-values(/a/k) return array {/a[k = $k]}',
    'for $x in /a return /b[id = $x/id]',
    'for $x in /a return /b[$x/id eq id]',
    'for $x in /a return b[id = $x/id]/v',
    'for $x in /a return //b[id = $x/id][1]',
    'for $x in /a return /group/b[id = $x/id][last()]',
    'for $x in /a return /b[shop = $x/shop and id = $x/id]',
    'for $x in /a return /b[v >= $x/v and (id = $x/id or k = $x/k)]',
    "for $x in /a return /b[starts-with(k, 'k')][id = $x/id + 1 and contains(k, $x/k)]",
    'for $x in /a return /b[long = xs:integer($x/long)]',
    'for $x in /a return /b[string(id) = string($x/id)]',
    'for $x in /a return /b[id = /a[id = $x/id]/v]',
    'for $x in /a return (/b)[v > 0][id = $x/id]',
    'for $x in /a, $y in /b return if ($x/id = $y/id) then $y else ()',
    'for $i in 1 to count(/a) return /b[v > 0][$i]',
    'for $x in /a return $x/v div sum($x/../a/v)',
    'for $x in /a return count(root($x)//b)',
    'let $b := /b return for $x in /a return $b[id = $x/id]',
    'let $top := . return /a/(v div sum($top/a/v))',
    'let $least := 3 return /a[v > avg(/a[v > $least]/v)]',
    'let $top := ., $f := function($k) {$top/b[k = $k], sum($top/a/v)} return /a ! $f(k)',
    'let $find := function($all, $id) {$all[id = $id]}, $b := /b return /a ! $find($b, id)',
    'let $maps := /b ! map {"id": data(id)} return for $x in /a return $maps[?id = $x/id]',
    '/a[v = max(../a/v)]',
    '/a/v[. = max(../../a/v)]',
    '/a[let $up := .. return v = max($up/a/v)]',
    '/a[let $k := k return count(../a[k = $k]) > 1]',
    '/a[some $y in /b satisfies $y/id = id]',
    '/a[id = /b/id]',
    '/a[not(../b/k = k)]',
    '/a ! (sort(/b, (), function($b) {$b/v})[1]/v + v)'
  ])('%s', (expression) => {
    expectLinear((tree) => evaluate(expression, tree, {functions: {unused: () => 1}}))
  })

  test.each(['. div sum(/a/v)', '. div sum(../../a/v)', 'let $id := ../id return /b[id = $id]/v'])(
    'an edit with %s',
    (expr) => {
      expectLinear((tree) => edit(tree, [{op: 'set', path: '/a/v', expr}]))
    }
  )

  test('a join with another document, and an ancestor by name', () => {
    expectLinear((tree) =>
      evaluate("for $x in /a return doc('b')/b[id = $x/id]", tree, {functions: {doc: () => tree}})
    )
    expectLinear((tree) => evaluate('//a/v[. = max(ancestor::all/a/v)]', fromJs({all: toJs(tree)})))
  })

  test('which they do not without the shortcuts', () => {
    expect(() =>
      expectLinear((tree) => plainly(() => evaluate('/a[v = max(../a/v)]', tree)))
    ).toThrow()
  })
})

function plainly<Result>(run: () => Result): Result {
  shortcuts.areOn = false
  try {
    return run()
  } finally {
    shortcuts.areOn = true
  }
}

/** The items with the paths of nodes, or the error with its place. */
function outcomeOf(expression: string, tree: Root, options: XpathOptions): unknown {
  try {
    const items = evaluate(expression, tree, options)
    return items.map((item) => (item.kind === 'node' ? item.path : item.toJs()))
  } catch (error) {
    if (isMessage(error)) return `${error.ruleId} ${error.column} ${error.reason}`
    throw error
  }
}

describe('the shortcuts change no result, order or error', () => {
  const scalars =
    `1 1.0 "1" "01" "1.0" 1e0 2 -0 0 0.1 "a" "" "NaN" "INF" true "true" false null [1,2] []
    9007199254740992 9007199254740993 "9007199254740993" 1e400 "2020-01-01" {"c":1}`.split(/\s+/)
  const keys =
    `id id id v . string(id[1]) number(id[1]) xs:integer(id) id/text() (id,v) xs:float(v) ../v
    boolean(id) xs:anyURI(string(id[1]))`.split(/\s+/)
  const sought =
    `$x/id $x/id $x/id $x/v string($x/id[1]) number($x/id[1]) xs:float($x/v) ($x/id,$x/v)
    xs:decimal($x/id) boolean($x/id) $x/v*1 xs:untypedAtomic($x/id[1]) /r/a[1]/v+$x/v
    xs:date('2020-01-01')[$x]`.split(/\s+/)
  const others = ['v = 1', 'xs:integer(id) > 0', '$x/v = 1', 'contains(v, $x/v)', 'position() < 9']
  const after = ['', '', '[1]', '[last()]', '[$x/v]', '[xs:integer(id)]', '/v', '/..']
  const sources = `/r/b /r/b //b /r/g/b $all (//b) $x/../b $x/following::b
    /r/b[last()]/preceding-sibling::b /r/b[v] (/r/g|/r)//b /r/g/b/ancestor-or-self::*`.split(/\s+/)
  const modes: XpathOptions[] = [{}, {}, {standard: true}, {xpath1: true}]

  let state = 22
  function below(limit: number): number {
    state = (state * 48_271) % 2_147_483_647
    return state % limit
  }
  const pick = <T>(list: readonly T[]): T => list[below(list.length)] as T

  function condition(depth: number): string {
    if (depth > 0 && below(2)) {
      const parts = [condition(depth - 1), below(3) ? condition(depth - 1) : pick(others)]
      return `(${(below(2) ? parts : parts.reverse()).join(pick([' and ', ' and ', ' or ']))})`
    }
    const sides = [pick(keys), pick(sought)]
    return (below(2) ? sides : sides.reverse()).join(
      pick([' = ', ' = ', ' = ', ' eq ', ' < ', ' != '])
    )
  }

  function expression(): string {
    const [source, test] = [pick(sources), condition(2)]
    const search = `${source}[${test}]${pick(after)}`
    const body = pick([
      search,
      search,
      search,
      `exists(${search})`,
      `some $y in ${source} satisfies $y/id ${pick(['=', 'eq'])} ${pick(sought)}`,
      `for $y in ${source} return if ($y/v = ${pick(sought)}) then $y else ()`,
      `${pick(sought)} = ${source}/${pick(keys).replace(/^\.+/, 'self::*')}`,
      `$x/${pick(['..', '../..', 'ancestor::r'])}/b[v = max(../b/v)]`
    ])
    return `let $all := //b return for $x in //a return (${body})`
  }

  function tree(): Root {
    const few = Array.from({length: 1 + below(4)}, () => pick(scalars))
    const list = (length: number): string =>
      `[${Array.from({length}, () => `{"id":${pick(few)},"v":${below(3)}}`)}]`
    const groups = Array.from({length: 3}, () => `{"a":${list(1)},"b":${list(below(4))}}`)
    return fromJson(`{"r":{"a":${list(5)},"b":${list(pick([0, 4, 18, 36]))},"g":[${groups}]}}`)
  }

  test('in random joins', () => {
    let found = 0
    for (let round = 0; round < 300; round++) {
      const args = [expression(), tree(), pick(modes)] as const
      const expected = plainly(() => outcomeOf(...args))
      expect(outcomeOf(...args), `${args[0]} ${JSON.stringify(args[2])}`).toEqual(expected)
      if (Array.isArray(expected) && expected.length > 0) found++
    }
    expect(found).toBeGreaterThan(100)
  })

  test.each(modes.slice(1))('for any two types, with %o', (mode) => {
    const document = fromJson(`{"v": [${scalars.slice(0, 18)}, 9007199254740993, "2020-01-01"]}`)
    const typed =
      `1 1.0 1e0 0.1 0.1e0 xs:float(0.1) '1' '1.0' 'true' true() xs:anyURI('a') 9007199254740992
      9007199254740992e0 9007199254740993.0 xs:date('2020-01-01') xs:dayTimeDuration('PT24H')
      xs:duration('P1D') xs:hexBinary('01') xs:QName('a')`.split(/\s+/)
    const values = `(/v, ${typed})`
    for (const operator of ['=', 'eq']) {
      const plain = compile(`$a ${operator} $b`, mode)
      const search = compile(`for $x in ($b, $b, $b, $b) return count($a[. ${operator} $x])`, mode)
      const items = evaluate(values, document, mode)
      for (const a of items) {
        for (const b of items) {
          const run = (query: Query): unknown[] =>
            query(null, {variables: {a, b}}).map((item) => item.toJs())
          if (attempt(() => run(plain)[0])) expect(run(search)).toEqual([1, 1, 1, 1])
        }
      }
    }
  })

  test('a branch that is not taken and an item that is not reached raise no error', () => {
    const tree = fromJs({a: [...Array.from({length: 40}, () => 1), 'x']})
    expect(valuesOf('(1 to 4) ! (if (. > 9) then error() + 1 else 0)')).toEqual([0, 0, 0, 0])
    expect(valuesOf('for $i in 1 to 4 return /a[xs:integer(.) = 1][$i]', tree)).toEqual([
      1, 1, 1, 1
    ])
    expect(valuesOf('for $i in 1 to 3 return ((1 to 99999999999) ! (. * 2))[$i]')).toEqual([
      2, 4, 6
    ])
  })

  test("the caller's functions and `trace` run each time", () => {
    let calls = 0
    const options = {functions: {next: () => ++calls}}
    expect(valuesOf('(1 to 4) ! (next() + 0)', null, options)).toEqual([1, 2, 3, 4])
    const lazily = 'for $i in 1 to 4 return head(((1 to 2000) ! next())[. > $i])'
    expect(valuesOf(lazily, null, options)).toEqual([5, 6, 7, 8])
    calls = 0
    evaluate('for $i in 1 to 5 return (1, 2, 3)[. + next() = $i]', null, options)
    expect(calls).toBe(15)
    const onMessage = vi.fn()
    evaluate('let $f := trace#1 return (1 to 4) ! count($f(1))', null, {onMessage})
    expect(onMessage).toHaveBeenCalledTimes(4)
  })

  test('each new map and each parsed text is a tree of its own', () => {
    expect(valuesOf('sum(((1 to 4) ! map {"n": 1})/n)')).toEqual([4])
    expect(valuesOf('count(((1 to 4) ! parse-xml("<a/>"))/a)')).toEqual([4])
  })

  test('each document has its own root and prefixes', () => {
    const variables = {all: [1, 2, 3].map((n) => fromXml(`<a xmlns:p="urn:${n}">${n}</a>`))}
    expect(valuesOf('$all ! sum(/a)', null, {variables})).toEqual([1, 2, 3])
    const uris = valuesOf('$all ! namespace-uri-from-QName(xs:QName("p:b"))', null, {variables})
    expect(uris).toEqual(['urn:1', 'urn:2', 'urn:3'])
  })

  test('an edit sees the edits before it, and refuses the text of its match', () => {
    const share = {op: 'set', path: '/a', expr: '. + sum(/a)'} as const
    expect(toJs(edit(fromJs({a: [1, 2, 3]}), [share, share]))).toEqual({a: [31, 32, 33]})
    const text = {op: 'set', path: '/*', expr: 'string(/c)'} as const
    expect(() => edit(fromJs({a: 1, b: 2, c: {d: 3}}), [text])).toThrow(failure('no-text'))
  })
})
