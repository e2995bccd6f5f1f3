import assert from 'node:assert/strict'
import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {parse as parseDotenv} from 'dotenv'

/** Someone else's program for a format of keys and values. */
export interface LineReader {
  name: string
  /** What it reads in each file, or its error. */
  read(folder: string, files: string[]): unknown[]
  /** What it should read, given our data. Default: the same. */
  expect?(data: object): unknown
  /** Matches the warnings that say that it will read something else. */
  excusedBy?: RegExp
  /** Whether it reads only UTF-8 with line feeds, and without a byte order mark. */
  isUnixOnly?: boolean
}

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url))
const python = (kind: string): LineReader['read'] =>
  jsonLinesOf('python3', [beside('read-lines.py'), kind])

/** The readers of each format. */
export const lineReaders: Record<string, LineReader[]> = {
  ini: [{name: 'configparser', read: python('ini'), expect: lastValues, excusedBy: /Python/}],
  gitconfig: [{name: 'git', read: readWithGit, expect: gitVariables}],
  env: [
    {name: 'sh', read: readWithShell, isUnixOnly: true},
    {name: 'python-dotenv', read: python('env'), excusedBy: /dotenv/},
    {
      name: 'dotenv',
      read: (folder, files) => files.map((file) => parseDotenv(readFileSync(join(folder, file)))),
      excusedBy: /(?<!python-)dotenv/
    }
  ],
  properties: [{name: 'Java', read: jsonLinesOf('java', [beside('ReadProperties.java')])}]
}

function jsonLinesOf(program: string, args: string[]): LineReader['read'] {
  return (folder, files) =>
    output(program, [...args, ...files], folder)
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line))
}

/** Runs a shell command on each `$file`, and splits what it prints at null characters. */
function recordsOf(command: string, folder: string, files: string[]): string[][] {
  const script = `for file; do (${command}) 2>&1; printf '\\1'; done`
  const outputs = output(
    'env',
    ['-i', `PATH=${process.env.PATH}`, 'sh', '-c', script, 'sh', ...files],
    folder
  )
  return outputs
    .split('\x01')
    .slice(0, -1)
    .map((text) => text.split('\0').filter((record) => record !== ''))
}

function readWithShell(folder: string, files: string[]): unknown[] {
  return recordsOf('set -a; . "./$file"; env -0', folder, files).map((records) => {
    const pairs = records.map((record) => record.split(/=(.*)/s, 2))
    return Object.fromEntries(pairs.filter(([name = '']) => !/^(?:PATH|PWD|SHLVL|_)$/.test(name)))
  })
}

function readWithGit(folder: string, files: string[]): unknown[] {
  return recordsOf('git config --file "$file" --list --null', folder, files).map((records) => {
    const variables: Record<string, string[]> = {}
    for (const [name = '', value = 'true'] of records.map((record) => record.split(/\n(.*)/s)))
      variables[name] = [...(variables[name] ?? []), value]
    return variables
  })
}

/** The values of each variable, by the name that git lists it under. */
function gitVariables(data: object, path: string[] = []): Record<string, unknown[]> {
  const variables: Record<string, unknown[]> = {}
  for (const [name, value] of Object.entries(data)) {
    if (isSection(value))
      Object.assign(variables, gitVariables(value, [...path, path[0] ? name : name.toLowerCase()]))
    else variables[[...path, name.toLowerCase()].join('.')] = [value].flat()
  }
  return variables
}

/** configparser keeps the last value of a repeated key. */
function lastValues(data: object): object {
  return Object.fromEntries(
    Object.entries(data).map(([name, value]) => [
      name,
      isSection(value) ? lastValues(value) : [value].flat().at(-1)
    ])
  )
}

function isSection(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function output(program: string, args: string[], cwd: string): string {
  const {status, stdout, stderr, error} = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 30
  })
  assert.equal(status, 0, `this suite needs ${program}: ${error?.message ?? stderr}`)
  return stdout
}
