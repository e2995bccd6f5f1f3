import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {leavesOf, nodeOf, Program} from '@redata/xpath/internal'
import {parse} from 'redata'
import type {Check} from '../suite.ts'

/** In each file of `real/`, the path of every leaf selects exactly that leaf. */
export function checks(folder: string): Check[] {
  const real = join(folder, 'real')
  return readdirSync(real)
    .filter((filename) => !filename.endsWith('.md'))
    .map((filename) => ({
      id: filename,
      run: () => checkPaths(readFileSync(join(real, filename)), filename)
    }))
}

function checkPaths(bytes: Uint8Array, filename: string): void {
  let leaves = 0
  for (const document of parse(bytes, {filename}).children) {
    const root = nodeOf(document, {standard: false})
    for (const leaf of leavesOf(root)) {
      const {path} = leaf
      // An empty list has no entries to find, so it is asked for as a whole, as an edit would.
      const [found, ...others] = new Program(path, {whole: leaf.entries !== undefined}).run([root])
      assert.ok(found?.kind === 'node' && found.compare(leaf) === 0, `${path} misses its leaf`)
      assert.equal(others.length, 0, `${path} selects more than its leaf`)
      leaves++
    }
  }
  assert.ok(leaves > 0, 'no leaves')
}
