import {checkEdits} from '@redata/core/testing'
import {expect, test} from 'vitest'
import {fromHcl, hclFormat, toHcl} from '../src/index.ts'
import {samples} from './samples.ts'

test.each(samples)('seeded edits of sample %#', (sample) => {
  expect(toHcl(fromHcl(sample))).toBe(sample)
  checkEdits(hclFormat, sample, {count: 100})
})
