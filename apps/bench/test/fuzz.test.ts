import assert from 'node:assert/strict'
import {expect, test} from 'vitest'
import {fuzz} from '../src/fuzz/fuzz.ts'
import {targets} from '../src/fuzz/targets.ts'

const run = {seed: 1, goesOn: (tried) => tried < 200, usesPrograms: false}

test.each(Object.entries(targets))('a short run finds no fault in %s', async (_, target) => {
  expect(await fuzz(target, run)).toEqual({tried: 200, faults: []})
})

test('a fault is reported once, with its input shrunk', async () => {
  const {faults} = await fuzz(
    {...targets.json, check: (input) => assert.ok(!input.includes('null'), 'Found it')},
    run
  )
  expect(faults.map(({input}) => input)).toEqual(['null'])
})
