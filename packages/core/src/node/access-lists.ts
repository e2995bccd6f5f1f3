import {statSync} from 'node:fs'
import {dirname} from 'node:path'
import {attempt} from '../encoding/attempt.ts'
import {destinationOf} from './destination.ts'

// Node has no call for access control lists, so the system's `ls` finds them and its `cp` copies them.

/** This many paths, even long ones, fit on a command line. */
const pathsPerCall = 250

/** A line of `ls -il` with a `+` after the mode. macOS may show `@` instead, and the entries below. */
const lineWithList = /^ *(\d+) \S{10}(?:\+|.*\n 0: )/gm

const answersByBatch = new WeakMap<readonly string[], Promise<Map<string, boolean>>>()

/**
 * Whether a file has an access control list, or its folder has one that a new file might inherit.
 * The files of a batch are all looked up at the first question, as a process for each would be slow.
 */
export async function involvesAccessList(
  path: string,
  batch?: readonly string[]
): Promise<boolean> {
  if (process.platform === 'win32') return false
  if (batch && !answersByBatch.has(batch)) answersByBatch.set(batch, lookUp(existingFiles(batch)))
  const answers = batch && (await answersByBatch.get(batch))
  return answers?.get(path) ?? (await lookUp([path])).get(path) === true
}

/** Gives a file the mode and the list of another, and says whether that worked. It may copy data too. */
export async function copyAccessList(from: string, to: string): Promise<boolean> {
  const flags = process.platform === 'linux' ? ['--attributes-only', '--preserve=mode'] : ['-p']
  return (await run('cp', [...flags, from, to])).succeeded
}

function existingFiles(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const destination = attempt(() => destinationOf(path))
    return destination?.stats ? destination.path : []
  })
}

async function lookUp(files: readonly string[]): Promise<Map<string, boolean>> {
  const flags = process.platform === 'darwin' ? '-dilnqe' : '-dilnq'
  const answers = new Map<string, boolean>()
  for (let start = 0; start < files.length; start += pathsPerCall) {
    const some = files.slice(start, start + pathsPerCall)
    const {output} = await run('ls', [flags, ...some, ...new Set(some.map(dirname))])
    // Inode numbers tell the lines apart, since `ls` sorts names and garbles odd ones.
    const inodes = new Set(Array.from(output.matchAll(lineWithList), ([, inode]) => inode))
    const hasList = (path: string): boolean =>
      inodes.size > 0 && inodes.has(String(attempt(() => statSync(path, {bigint: true}).ino)))
    for (const file of some) answers.set(file, hasList(file) || hasList(dirname(file)))
  }
  return answers
}

async function run(program: string, args: string[]): Promise<{succeeded: boolean; output: string}> {
  const {execFile} = await import('node:child_process')
  // A project's own `ls`, which a package manager would put first, must not stand in for the system's.
  const env = {PATH: `/bin:/usr/bin:${process.env.PATH ?? '/bin'}`, LC_ALL: 'C'}
  return new Promise((resolve) => {
    const started = attempt(() =>
      execFile(program, args, {env, maxBuffer: Infinity}, (error, output) =>
        resolve({succeeded: !error, output})
      )
    )
    if (!started) resolve({succeeded: false, output: ''})
  })
}
