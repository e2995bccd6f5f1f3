import assert from 'node:assert/strict'
import {fromXml} from '@redata/xml'
import {evaluate, fromXpath, toXpath, type XpathRoot} from '@redata/xpath'
import {fromYaml} from '@redata/yaml'
import type {Random} from '../../edits/random.ts'
import {assertSame, checkMessage, outcomeOf} from './outcome.ts'

const contexts = [
  fromXml('<?pi x?><r xmlns:p="urn:p" k="1"><a>2</a><!--c--><a k="x">t<b/></a><p:c>1e3</p:c></r>'),
  fromYaml('r: &r {a: [1.50, x, [null]], "@k": 1e999, c d: false}\nb: {<<: *r, "#text": .nan}')
]

/** An expression prints to one with the same tree, and evaluates to a result or a W3C error. */
export function checkExpression(expression: string, random: Random): void {
  const options = random.pick([{}, {}, {standard: true}, {xpath1: true}])
  const {result: tree} = outcomeOf(() => fromXpath(expression, options))
  if (tree) {
    const again = outcomeOf(() => fromXpath(toXpath(tree), options)).result
    assertSame(again && shapeOf(again), shapeOf(tree), 'Printing changes the expression')
  }
  const bindings = {variables: {x: [1, 'a']}, namespaces: {p: 'urn:p'}, onMessage: checkMessage}
  const {result, refusal} = outcomeOf(() =>
    evaluate(expression, random.pick(contexts), {...options, ...bindings})
  )
  for (const item of result ?? []) outcomeOf(() => item.toJs())
  if (!refusal || expression.includes('error')) return
  assert.match(refusal.ruleId ?? '', /^[A-Z]{4}\d{4}$/, `${refusal.ruleId} is no W3C code`)
  assert.ok(refusal.place || expression === '', `${refusal.ruleId} has no place`)
}

/** A lone `/` is printed in parentheses, lest it take the next word for a step. */
function shapeOf(tree: XpathRoot): string {
  const root = '{"type":"path","absolute":true,"children":[]}'
  return JSON.stringify(tree, (key, value) =>
    key === 'start' || key === 'end' ? undefined : value
  ).replaceAll(`{"type":"list","children":[${root}]}`, root)
}
