import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {onTestFinished} from 'vitest'
import type {Channel, Io} from '../src/io.ts'
import {main} from '../src/main.ts'

export interface Outcome {
  status: number
  stdout: string
  stderr: string
}

/** Runs the command in this process. `columns` makes both of its outputs terminals. */
export async function redata(
  args: string[],
  input: string | Uint8Array = '',
  {columns, ...overrides}: Partial<Io> & {columns?: number} = {}
): Promise<Outcome> {
  const written = {stdout: '', stderr: ''}
  const channel = (name: keyof typeof written): Channel => ({
    write(data) {
      written[name] += Buffer.from(data).toString()
    },
    columns: () => columns
  })
  const status = await main(args, {
    async *stdin() {
      yield Buffer.from(input)
    },
    stdout: channel('stdout'),
    stderr: channel('stderr'),
    env: {},
    heapLimit: async () => 2 ** 33,
    importModule: (url) => import(url),
    ...overrides
  })
  return {status, ...written}
}

/** What a command prints when all goes well. */
export async function output(args: string[], input?: string): Promise<string> {
  const {status, stdout, stderr} = await redata(args, input)
  if (status !== 0) throw new Error(`Exit status ${status}: ${stderr}`)
  return stdout
}

/** Makes a folder with some files, and works in it until the test ends. */
export function inFolder(files: Record<string, string | Uint8Array> = {}): void {
  const before = process.cwd()
  const folder = mkdtempSync(join(tmpdir(), 'redata-'))
  process.chdir(folder)
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), {recursive: true})
    writeFileSync(path, content)
  }
  onTestFinished(() => {
    process.chdir(before)
    rmSync(folder, {recursive: true})
  })
}

export function read(path: string): string {
  return readFileSync(path, 'utf8')
}
