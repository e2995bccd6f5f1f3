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
