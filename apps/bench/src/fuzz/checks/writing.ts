import {type Format, type Root, toJs} from '@redata/core'
import {builtin} from 'redata/internal'
import type {Random} from '../../edits/random.ts'
import {assertSame, checkMessage, outcomeOf} from './outcome.ts'

/** Writes a tree afresh in every format. What is not refused must read back, as the same data. */
export function checkWriting(tree: Root, from: Format, random: Random): void {
  for (const to of builtin.formats.filter(({definition}) => definition.writer)) {
    const options = {reformat: true, indent: random.pick([0, 1, 2, 4]), onMessage: checkMessage}
    const mapping = random.pick(builtin.mappings)
    const {result: text, refusal} = outcomeOf(() => to.stringify(tree, {...options, mapping}))
    // Control characters in an anchor are forgiven, but no escape can write them.
    if (to === from && refusal?.ruleId !== 'invalid-anchor')
      assertSame(refusal?.reason, undefined, `${to.name} refuses what it read`)
    if (text === undefined || tree.children.length === 0) continue

    const again = outcomeOf(() => to.parse(text))
    const route = `${from.name} to ${to.name}`
    if (again.refusal)
      throw new Error(`${route} does not read back: ${again.refusal.ruleId}\n${text}`)
    // A format with only text changes types and nesting, so its own target checks its data.
    if (to.vocabulary !== from.vocabulary || (to !== from && to.definition.typed === false))
      continue
    const before = dataOf(tree, from)
    if (before) assertSame(dataOf(again.result, to), before, `${route} changes the data`)
  }
}

function dataOf(tree: Root, format: Format): unknown {
  return outcomeOf(() =>
    format.vocabulary === 'values'
      ? tree.children.map((document) => toJs(document))
      : format.stringify(tree, {reformat: true, indent: 0})
  ).result
}
