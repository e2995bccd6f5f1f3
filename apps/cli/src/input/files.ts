import {existsSync, realpathSync} from 'node:fs'
import {isAbsolute} from 'node:path'
import {failure, usageError} from '../errors.ts'
import type {Session} from '../session.ts'

/** The operand that stands for standard input. */
export const stdinOperand = '-'

/** What messages call an operand. */
export function displayName(file: string): string {
  return file === stdinOperand ? '<stdin>' : file
}

/** The files that operands name. One is a glob only if no file has that very name. */
export async function expandFiles(
  {reporter}: Session,
  operands: readonly string[]
): Promise<string[]> {
  checkOneStdin(operands)
  if (operands.length === 0) return [stdinOperand]
  const groups: string[][] = []
  for (const operand of operands) {
    const files =
      /[*?[{]/.test(operand) && !existsSync(operand) ? await matchesOf(operand) : [operand]
    if (files.length === 0) {
      reporter.fail(
        failure('no-files', 'No file has this name, and none matches it as a glob', operand)
      )
    }
    groups.push(files)
  }
  return groups.flat()
}

export function checkOneStdin(operands: readonly string[]): void {
  if (operands.indexOf(stdinOperand) === operands.lastIndexOf(stdinOperand)) return
  throw usageError('Standard input can be read only once, but `-` is given twice')
}

async function matchesOf(pattern: string): Promise<string[]> {
  const {glob} = await import('tinyglobby')
  const options = {expandDirectories: false, absolute: isAbsolute(pattern)}
  if (pattern.includes('node_modules')) return (await glob(pattern, options)).sort()
  // Nobody who asks for `**/*.json` means the files of their dependencies. `ignore` only saves the
  // walk through them: it is relative to the working directory, and `**` never leads above that.
  const start = /^[^*?[{(]*\//.exec(pattern)?.[0] ?? ''
  const files = await glob(pattern, {...options, ignore: [`${start}**/node_modules/**`]})
  return files.filter((file) => !file.split('/').includes('node_modules')).sort()
}

/** Whether a path leads, by whatever links, to one of some files. */
export function isAmong(path: string, files: readonly string[]): boolean {
  return files.map(realPathOf).includes(realPathOf(path))
}

/** Leaves out each file that was named before, by whatever links. */
export function distinctFiles(files: readonly string[]): string[] {
  const seen = new Set<string>()
  return files.filter((file) => {
    const path = realPathOf(file)
    return !seen.has(path) && seen.add(path)
  })
}

function realPathOf(file: string): string {
  return existsSync(file) ? realpathSync(file) : file
}
