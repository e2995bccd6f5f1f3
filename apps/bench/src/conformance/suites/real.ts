import assert from 'node:assert/strict'
import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {convert} from 'redata'
import {findPeers, type Peers} from '../../benchmark/run/programs.ts'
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
  const peers = findPeers()
  return realInputs(folder).flatMap(({filename}) =>
    (Object.keys(readers) as Array<keyof typeof readers>).map((to) => ({
      id: `${filename} to ${to}`,
      run: () =>
        readWith(
          peers,
          readers[to],
          convert(readFileSync(join(folder, 'real', filename)), {filename, to})
        )
    }))
  )
}

function readWith(
  peers: Peers,
  [name, ...args]: readonly [keyof Peers, ...string[]],
  input: string
): void {
  const program = peers[name]
  if ('missing' in program) assert.fail(`${program.missing}; install it to run this suite`)
  assert.notEqual(input, '', 'the result is empty')
  const {status, stderr} = spawnSync(program.file, args, {
    input,
    encoding: 'utf8',
    stdio: ['pipe', 'ignore', 'pipe']
  })
  assert.equal(status, 0, `${name} refuses the result: ${stderr}`)
}
