import assert from 'node:assert/strict'
import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {convert} from 'redata'
import {realInputs} from '../real-inputs.ts'
import type {Check} from '../suite.ts'

/** For each format, someone else's program that reads it from standard input. */
const readers = {
  json: ['jq', 'empty'],
  jsonl: ['jq', 'empty'],
  yaml: ['yq', '--input-format=yaml', '.'],
  xml: ['xmllint', '--noout', '--nonet', '-']
} as const

/** Each file of `real/` converts to each format, and jq, yq and xmllint read the result. */
export function checks(folder: string): Check[] {
  return realInputs(folder).flatMap(({filename}) =>
    (Object.keys(readers) as Array<keyof typeof readers>).map((to) => ({
      id: `${filename} to ${to}`,
      run: () =>
        readWith(readers[to], convert(readFileSync(join(folder, 'real', filename)), {filename, to}))
    }))
  )
}

function readWith([program, ...args]: readonly [string, ...string[]], input: string): void {
  assert.notEqual(input, '', 'the result is empty')
  const {error, status, stderr} = spawnSync(program, args, {
    input,
    encoding: 'utf8',
    stdio: ['pipe', 'ignore', 'pipe']
  })
  const isMissing = (error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT'
  assert.ok(!isMissing, `${program} is not on PATH; install it to run this suite`)
  assert.equal(status, 0, `${program} refuses the result: ${stderr}`)
}
