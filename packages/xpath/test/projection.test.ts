import {buildTree, eachNode, readTree} from '@redata/core/internal'
import {jsonFormat} from '@redata/json'
import {xmlFormat} from '@redata/xml'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {bare} from '../../../test/support/trees.ts'
import {itemToNode, Program} from '../src/internal.ts'

const samples = [
  [
    xmlFormat,
    `<a xmlns:p="urn:p" id="1"><!--c--><b id="2">x<c>1</c>y<p:c>2</p:c><d/></b>
     <e><b><item>3</item><e xml:lang="de"><c d="4">5</c></e></b>z</e><d>6<b/></d></a>`
  ],
  [
    jsonFormat,
    `{"a": {"@id": 1, "b": [{"c": 1, "e": 0}, false, [2, {"c": 3}], null], "#text": "t",
      "e": {"@xmlns:p": "urn:p", "p:c": 4, "d": [], "item": {"b": {"@id": 5, "d": [[6], 7]}}}}}`
  ],
  [jsonFormat, '[{"b": 1, "c": [2, 3]}, [{"d": {"b": 4}}], 5]']
]

function projected(format, text, program) {
  const filter = program.projection()
  const build = (...parts) => buildTree(...parts, filter)
  return filter && readTree(format.definition, text, {}, build)
}

function outcome(program, tree) {
  try {
    return program.run(program.view(tree)).map((item) => bare(itemToNode(item)))
  } catch (error) {
    return error.ruleId
  }
}

const {expression} = fc.letrec((tie) => {
  const name = fc.constantFrom('a', 'b', 'c', 'd', 'e', 'item', '"p:c"')
  const axis = fc.constantFrom('ancestor', 'following', 'preceding-sibling', 'descendant', 'self')
  const step = fc.oneof(
    {weight: 6, arbitrary: name},
    fc.tuple(axis, name).map((parts) => parts.join('::')),
    fc.constantFrom('..', '.', '*', '@id', '@d', '@*', 'text()', '"@id"', '"#text"', 'name()', '$v')
  )
  const inner = tie('expression')
  const filled = (...shapes) =>
    fc
      .tuple(fc.constantFrom(...shapes), inner, inner)
      .map(([shape, one, other]) => shape.replace('X', () => one).replace('Y', () => other))
  return {
    expression: fc.oneof(
      {maxDepth: 3},
      fc
        .array(fc.tuple(fc.constantFrom('/', '//', '//'), step), {minLength: 1, maxLength: 3})
        .chain((steps) => fc.constantFrom('', '.').map((start) => start + steps.flat().join(''))),
      filled('(X)[Y]', '(X)[2]', '//b[X]', '//*[X]', '(X)/(Y)', '(X) ! (Y)', '(X) | (Y)'),
      filled('count(X)', 'not(X)', 'string-join(X)', '(X) = (Y)', 'head(X)/..', '(X)/lang("de")'),
      filled('(for $v in X return Y)', '(if (X) then Y else 0)', '[X]', '(X)/namespace-uri()')
    )
  }
})

test('an expression gives the same on what it can reach as on the whole', () => {
  let compared = 0
  fc.assert(
    fc.property(expression, fc.constantFrom(...samples), fc.boolean(), (text, sample, whole) => {
      const program = new Program(text, {whole, variables: {v: []}})
      const part = projected(...sample, program)
      if (!part) return
      compared++
      expect(outcome(program, part)).toEqual(outcome(program, sample[0].parse(sample[1])))
    }),
    {seed: 22, numRuns: 1500}
  )
  expect(compared).toBeGreaterThan(400)
})

const records = [
  [
    xmlFormat,
    `<a xmlns:p="urn:p"><b id="1"><c>1</c><d>x</d></b><b id="x"><c>3</c><c>0</c></b>
     <b p:id="1"><p:c>5</p:c><e/></b><b><c>0</c><b id="2"><c>2.0</c></b></b><b><c> 2</c><d><e>x</e></d></b>
     <e><b><c/><d>y</d></b><b><c>0</c><e id="1"><d>x</d></e></b></e></a>`
  ],
  [
    jsonFormat,
    `{"a": {"b": [{"c": 1, "d": "x", "@id": 1}, {"c": [3, 0]}, {"c": "2", "d": 1}, [{"c": 4}], null,
      {"c": 0, "b": [{"c": 2.0}]}, {"c": null, "d": {"e": "x"}}, {"c": 0, "e": {"d": "x", "@id": 1}},
      {"c": true}, {"c": 1e1}], "e": {"b": {"c": 0}}}}`
  ],
  [
    jsonFormat,
    '[{"c": 1}, {"c": 3, "e": [[{"c": 5}]]}, {"c": 0, "e": [[{"c": 5}]]}, [{"c": 2}], {"d": "x"}]'
  ]
]

const comparison = fc
  .tuple(
    fc.constantFrom('c', 'c', 'd', '@id'),
    fc.constantFrom('=', '!=', '>', '<='),
    fc.constantFrom('1', '2', '0.5', '"x"', '"2"')
  )
  .map((parts) => parts.join(' '))

const filtered = fc
  .tuple(
    fc.constantFrom('//b[P]', '/a/b[P]', '/item[P]', '//item[P]', '/a/e/b[P]', '//c/parent::b[P]'),
    fc.constantFrom('', '', '[2]', '/d', '//d', '/following-sibling::e', '/../b[1]'),
    fc.constantFrom('X', 'count(X)', 'X, //d', 'X, count(//@id)', 'X, /a/e', 'X, count(/a/e/d)')
  )
  .map(([start, rest, whole]) => whole.replace('X', start + rest))

test('a simple comparison gives what its evaluation does, and may filter while reading', () => {
  fc.assert(
    fc.property(
      filtered,
      comparison,
      fc.constantFrom(...records),
      fc.boolean(),
      (text, predicate, sample, whole) => {
        const tree = sample[0].parse(sample[1])
        const expected = outcome(
          new Program(text.replace('P', `boolean(${predicate})`), {whole}),
          tree
        )
        const program = new Program(text.replace('P', predicate), {whole})
        expect(outcome(program, tree)).toEqual(expected)
        expect(outcome(program, projected(...sample, program))).toEqual(expected)
      }
    ),
    {seed: 22, numRuns: 3000}
  )
})

test.for([
  [xmlFormat, '<a><b><c>1</c><d>x</d></b><b><c>2</c><d>y</d></b></a>'],
  [jsonFormat, '{"a": {"b": [{"c": 1, "d": "x"}, {"c": 2, "d": "y"}]}}']
])('does not keep the records that the only step for them refuses', (sample) => {
  const values = []
  eachNode(projected(...sample, new Program('/a/b[c > 1]')), (node) => {
    if ('value' in node) values.push(node.value)
  })
  expect(values.sort()).toEqual(['2', 'y'])
})

test('leaves out all but the names that are asked for, and their ancestors', () => {
  const names = []
  eachNode(projected(...samples[0], new Program('count(//item[. > 1])')), (node) => {
    if (node.type === 'element' || node.type === 'text') names.push(node.name ?? node.value)
  })
  expect(names).toEqual(['a', 'e', 'b', 'item', '3'])
})

test.for(['.', '//*', '//c/..', 'path(//c)', '//p:c', 'string()'])('%s may need all', (text) => {
  expect(new Program(text).projection()).toBeUndefined()
})
