import assert from 'node:assert/strict'
import {eachNode, isMessage} from '@redata/core/internal'
import {fromHcl, toHcl} from '@redata/hcl'
import {mutate} from './mutate.ts'
import {Random} from './random.ts'

/** The rules by which HCL refuses a tree that it cannot hold. */
const refusals = ['invalid-name', 'not-a-block', 'not-an-object', 'multiple-documents']

/** An HCL text after a few random changes. Nothing if they make a tree that HCL cannot hold. */
export function editHclAtRandom(text: string, seed: number): string | undefined {
  const random = new Random(seed)
  const tree = fromHcl(text)
  const names = Array.from({length: 1 + random.below(4)}, () => mutate(tree, random, true).name)
  // Most of the new keys could not name an attribute.
  eachNode(tree, (node) => {
    if (node.type === 'member' && /\d{4}$/.test(node.name) && random.below(8) > 0)
      node.name = `k${node.name.replace(/\W/g, '')}`
  })
  try {
    return toHcl(tree, {onMessage: ({ruleId}) => assert.notEqual(ruleId, 'layout-dropped')})
  } catch (error) {
    if (isMessage(error) && refusals.includes(error.ruleId ?? '')) return undefined
    throw new Error(`${String(error).replace(/^[\d:-]+ /, '')}\nseed ${seed}: ${names}`, {
      cause: error
    })
  }
}
