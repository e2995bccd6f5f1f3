import {expect, test} from 'vitest'
import {convert} from '../src/index.ts'

test.each([
  [undefined, ['unknown-format']],
  ['yaml', []]
] as const)('lines that YAML joins, read from %s, give %j', (from, expected) => {
  const rules: unknown[] = []
  const text = convert('ONE 1\nTWO 2\n', {
    from,
    to: 'json',
    onMessage: ({ruleId}) => rules.push(ruleId)
  })
  expect([JSON.parse(text), rules]).toEqual(['ONE 1 TWO 2', expected])
})
