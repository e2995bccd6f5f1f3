import assert from 'node:assert/strict'
import {spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {findPeers, type Program} from '../benchmark/run/programs.ts'

/** The documents that a program read in a text, or its error. */
export type Reading = unknown[] | string

type Reader = (folder: string, files: string[]) => Reading[]

/** Other people's programs, each of which reads many files in one process. */
export const yamlReaders = {yq: readWithYq, PyYAML: readWithPython} satisfies Record<string, Reader>

/** Has a reader read texts as files with an extension. */
export function readTexts<Result>(
  reader: (folder: string, files: string[]) => Result[],
  texts: ReadonlyArray<string | Uint8Array>,
  extension: string
): Result[] {
  const folder = mkdtempSync(join(tmpdir(), 'redata-outside-'))
  try {
    const files = texts.map((text, index) => {
      writeFileSync(join(folder, index + extension), text)
      return index + extension
    })
    return reader(folder, files)
  } finally {
    rmSync(folder, {recursive: true})
  }
}

function readWithPython(folder: string, files: string[]): Reading[] {
  const script = fileURLToPath(new URL('./read-yaml.py', import.meta.url))
  const {lines, error} = run('python3', [script, ...files], folder)
  assert.equal(error, undefined, `this suite needs python3 with PyYAML and libyaml: ${error}`)
  return lines as Reading[]
}

let yq: Program | undefined

/** yq stops at the first file that it refuses, so such a batch is halved until that file is alone. */
function readWithYq(folder: string, files: string[]): Reading[] {
  yq ??= findPeers().yq
  if ('missing' in yq) assert.fail(`${yq.missing}; install it to run this suite`)
  const flags = ['--output-format=json', '--indent=0', '--yaml-fix-merge-anchor-to-spec']
  const {lines, error} = run(yq.file, [...flags, '(filename, .)', ...files], folder)
  if (error !== undefined) {
    if (files.length === 1) return [error]
    const half = files.length >> 1
    return [files.slice(0, half), files.slice(half)].flatMap((part) => readWithYq(folder, part))
  }
  const documents = new Map<unknown, unknown[]>(files.map((file) => [file, []]))
  for (let index = 0; index < lines.length; index += 2)
    documents.get(lines[index])?.push(lines[index + 1])
  return [...documents.values()]
}

function run(file: string, args: string[], cwd: string): {lines: unknown[]; error?: string} {
  const result = spawnSync(file, args, {cwd, encoding: 'utf8', maxBuffer: 1 << 30})
  if (result.status !== 0) return {lines: [], error: result.error?.message ?? result.stderr}
  const lines = result.stdout.split('\n').filter((line) => line !== '')
  return {lines: lines.map((line) => JSON.parse(line))}
}
