import {build, type Element, fromJs, mapTree, type Nodes} from '@redata/core'
import {fromJson} from '@redata/json'
import {fromXml} from '@redata/xml'
import {fromYaml} from '@redata/yaml'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {elements, seeded, values, xmlSafeText} from '../../../test/support/arbitraries.ts'
import {failureOf} from '../../../test/support/trees.ts'
import {compile, evaluate, select} from '../src/index.ts'
import {Program} from '../src/internal.ts'

function strings(expression: string, tree: Nodes): unknown[] {
  return evaluate(`(${expression}) ! string()`, tree).map((item) => item.toJs())
}

describe('markup', () => {
  test('adjacent text and CDATA are one node', () => {
    const tree = fromXml('<p>a<![CDATA[<b>]]>c<i/><![CDATA[]]><i/>d</p>')
    expect(strings('/p/text()', tree)).toEqual(['a<b>c', 'd'])
    expect(strings('/p/i[1]/preceding-sibling::node()', tree)).toEqual(['a<b>c'])
  })

  test('the declaration and the doctype are invisible', () => {
    const tree = fromXml('<?xml version="1.0"?><!DOCTYPE a><!--c--><a/><?p q?>')
    expect(strings('/node() ! (name() || .)', tree)).toEqual(['c', 'a', 'pq'])
  })

  test('declarations are namespaces, and no attributes', () => {
    const tree = fromXml('<a xmlns="urn:d" xmlns:p="urn:p" id="1"><b xmlns=""/></a>')
    expect(strings('/a/@* ! name()', tree)).toEqual(['id'])
    expect(strings('/a/namespace::* ! name()', tree)).toEqual(['xml', '', 'p'])
    expect(strings('//b/namespace::* ! name()', tree)).toEqual(['xml', 'p'])
    expect(strings('/a/(b | @id | namespace::p | .) ! name()', tree)).toEqual(['a', 'p', 'id', 'b'])
  })

  test('an element without `namespace` is in the one that its name means', () => {
    const inner = [build.element('b'), build.element('p:c', {'p:x': '1', y: '2'})]
    const tree = build.element('a', {xmlns: 'urn:d', 'xmlns:p': 'urn:p'}, inner)
    expect(strings('(* | */@*) ! namespace-uri()', tree)).toEqual(['urn:d', 'urn:p', 'urn:p', ''])
  })

  test('an element given as context is its own root', () => {
    const order = select('//order', fromXml('<orders><order><id>7</id></order></orders>'))
    expect(strings('count(..), /id, id/root()/name()', order as Nodes)).toEqual(['0', '7', 'order'])
  })
})

describe('values', () => {
  test('a list is an element for each entry, and other entries are items', () => {
    const tree = fromJson('{"a": [1, [2, 3]], "none": [], "b": null}')
    expect(strings('//* ! name()', tree)).toEqual(['a', 'a', 'item', 'item', 'b'])
    expect(strings('/b/preceding-sibling::*[1]', tree)).toEqual(['23'])
    expect(strings('/a[1]/following-sibling::* ! name()', tree)).toEqual(['a', 'b'])
    expect(strings('/item[2]', fromJson('[4, 5]'))).toEqual(['5'])
  })

  test('only scalars are attributes and text, and text comes last', () => {
    const tree = fromJson('{"a": {"#text": "t", "b": "u", "@id": 1, "@list": [2], "@no name": 3}}')
    expect(strings('/a/@* ! name()', tree)).toEqual(['id'])
    expect(strings('/a/* ! name()', tree)).toEqual(['b', '@list', '@no name'])
    expect(strings('/a, /a/text()', tree)).toEqual(['u23t', 't'])
  })

  test('a quoted step finds any key, in markup too', () => {
    for (const tree of [fromJson('{"a": {"@id": "1", "#text": "t"}}'), fromXml('<a id="1">t</a>')])
      expect(strings('/a/"@id", //"@id", /a/"#text"', tree)).toEqual(['1', '1', 't'])
  })

  test('a colon is a prefix only where a member binds it', () => {
    const tree = fromJson('{"p:a": {"p:b": 1, "q:b": 2, "@xmlns:p": "urn:p"}}')
    expect(strings('//* ! local-name()', tree)).toEqual(['a', 'b', 'q:b'])
    expect(strings('/a/b, /p:a/q:b, count(//@*)', tree)).toEqual(['1', '2', '0'])
  })

  test('a top-level scalar is the text of the document', () => {
    expect(strings('/text(), . + 1, count(/*)', fromJson('41'))).toEqual(['41', '42', '0'])
  })

  test('aliases and merges are resolved, and each use is a node of its own', () => {
    const tree = fromYaml('a: &a {x: 1, y: 2}\nb: *a\nc: {<<: *a, y: 3}\n')
    expect(strings('//y, count(//x | //x), /a/x is /b/x', tree).join()).toBe('2,2,3,3,false')
  })

  test('an alias inside its own anchor is an error only for a query that meets it', () => {
    const tree = fromYaml('ok: 1\nloop: &a [*a]\n')
    expect(strings('/ok', tree)).toEqual(['1'])
    expect(failureOf(() => evaluate('//x', tree)).ruleId).toBe('cyclic-alias')
  })

  test('they have the shape that compact writes', () => {
    const shape =
      '/r/descendant::node() ! (count(ancestor::*), count(@*), count(following::*), string())'
    fc.assert(
      fc.property(values({text: xmlSafeText}), (value) => {
        const tree = build.object([build.member('r', build.object([build.member('v', value)]))])
        expect(strings(shape, tree)).toEqual(strings(shape, mapTree(tree, {to: 'markup'})))
      }),
      seeded
    )
  })
})

test('the axes part a tree in document order', () => {
  const parts = `let $all := descendant-or-self::node() return every $n in $all satisfies deep-equal(
    ($n/(preceding::node() | ancestor::node()), $n/descendant-or-self::node(), $n/following::node()) ! generate-id(),
    (reverse($all) | $all) ! generate-id())`
  fc.assert(
    fc.property(fc.oneof(elements(), values({duplicates: true})), (tree) => {
      expect(strings(parts, tree)).toEqual(['true'])
    }),
    seeded
  )
})

test('a step after `//` gives what it gives from each node in turn', () => {
  const steps = [
    '*[1]',
    'node()[last()]',
    'item[. != ""][2]',
    '@*',
    '@a',
    '@*[2]',
    '"@a"',
    'text()'
  ]
  const inTurn = 'descendant-or-self::node()[true()]'
  const same = steps.map(
    (step) => `deep-equal(.//${step} ! generate-id(), ${inTurn}/${step} ! generate-id())`
  )
  const query = compile(same.join(' and '))
  fc.assert(
    fc.property(fc.oneof(elements(), values({duplicates: true})), (tree) => {
      expect(query(tree)[0]?.toJs()).toBe(true)
    }),
    seeded
  )
})

test('a bare name after `//` can give whole lists', () => {
  const program = new Program('//a', {whole: true})
  const found = program.run(program.view(fromJson('{"a": [{"a": []}, 1], "b": {"a": 2}}')))
  expect(found.map((item) => item.kind === 'node' && item.path)).toEqual(['/a', '/a[1]/a', '/b/a'])
})

test('a list is whole even where each entry binds its prefix', () => {
  const program = new Program('/p:a', {whole: true})
  const found = program.run(
    program.view(fromJson('{"p:a": [{"@xmlns:p": "u"}, {"@xmlns:p": "u"}]}'))
  )
  expect(found).toMatchObject([{node: {type: 'array'}}])
})

test('a step looks at no more of a tree than it needs', () => {
  const untouchable = (): Element =>
    Object.defineProperty(build.element('b'), 'children', {get: () => expect.unreachable()})
  const children = [build.element('b', {}, ['first']), ...Array.from({length: 100}, untouchable)]
  expect(strings('/a/b[1]', build.document(build.element('a', {}, children)))).toEqual(['first'])
})

test('depth takes no stack', () => {
  let tree = build.element('a', {}, ['x'])
  for (let depth = 1; depth < 30_000; depth++) tree = build.element('a', {}, [tree])
  const deepest = '(//a)[last()]'
  const answers = strings(`., count(//a | //text()), ${deepest}/namespace-uri()`, tree)
  expect(answers).toEqual(['x', '30000', ''])
  expect(evaluate(deepest, tree)[0]).toHaveProperty('path', '/a'.repeat(29_999))
})

test('sibling steps and paths suit long lists', () => {
  const tree = fromJs({a: Array.from({length: 50_000}, (_, index) => index)})
  expect(strings('sum(for $i in 1 to 50000 return /a[$i])', tree)).toEqual(['1249975000'])
  const previous = evaluate('/a/preceding-sibling::a[1]', tree)
  expect(previous.map((item) => 'path' in item && item.path).at(-1)).toBe('/a[49999]')
})
