import {existsSync, realpathSync, statSync} from 'node:fs'
import {isAbsolute, sep} from 'node:path'
import {quote} from '@redata/core/internal'
import {failure, usageError} from '../errors.ts'
import type {IsExcluded} from '../folders/exclusions.ts'
import type {Session} from '../session.ts'

/** The operand that stands for standard input. */
export const stdinOperand = '-'

const emptyFolder = 'This folder has no file of a known format that is not ignored or excluded'

/** What messages call an operand. */
export function displayName(file: string): string {
  return file === stdinOperand ? '<stdin>' : file
}

/** A file that an operand names, and the operand if that is a folder. */
export interface Found {
  file: string
  within?: string
}

/** The files that operands name. One is a glob only if no file has that very name. */
export async function expandFiles(
  session: Session,
  operands: readonly string[]
): Promise<string[]> {
  return (await expandOperands(session, operands)).map(({file}) => file)
}

export async function expandOperands(
  session: Session,
  operands: readonly string[]
): Promise<Found[]> {
  checkOneStdin(operands)
  if (operands.length === 0) return [{file: stdinOperand}]
  const {flags, reporter} = session
  const isExcluded: IsExcluded = flags.exclude
    ? (await import('../folders/exclusions.ts')).exclusionsOf(flags.exclude)
    : () => false
  const groups: Found[][] = []
  let hasFailed = false
  for (const operand of operands) {
    const within = operand !== stdinOperand && isFolder(operand) ? operand : undefined
    const isGlob = /[*?[{]/.test(operand) && !existsSync(operand)
    let files = isGlob ? await matchesOf(globOf(operand)) : [operand]
    if (within)
      files = await (await import('../folders/walk.ts')).filesIn(session, within, isExcluded)
    if (files.length === 0) {
      reporter.fail(failure('no-files', within ? emptyFolder : await whyNoMatch(operand), operand))
      hasFailed = true
    }
    const isKept = (file: string): boolean => file === stdinOperand || !isExcluded(file, false)
    groups.push(
      within ? files.map((file) => ({file, within})) : files.filter(isKept).map((file) => ({file}))
    )
  }
  const found = groups.flat()
  if (found.length === 0 && !hasFailed)
    reporter.fail(failure('no-files', '`--exclude` leaves out every file'))
  return found
}

export function checkOneStdin(operands: readonly string[]): void {
  if (operands.indexOf(stdinOperand) === operands.lastIndexOf(stdinOperand)) return
  throw usageError('Standard input can be read only once, but `-` is given twice')
}

/** On Windows people type paths with backslashes, which a glob would take for escapes. */
export function globOf(operand: string, separator: string = sep): string {
  return operand.replaceAll(separator, '/')
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory()
}

async function whyNoMatch(operand: string): Promise<string> {
  const [hidden] = await matchesOf(globOf(operand), true)
  if (hidden === undefined) return 'No file has this name, and none matches it as a glob'
  return `This glob matches only hidden files, such as ${quote(hidden)}; spell out their dot, or name a folder`
}

async function matchesOf(pattern: string, dot = false): Promise<string[]> {
  const {glob} = await import('tinyglobby')
  const options = {dot, expandDirectories: false, absolute: isAbsolute(pattern)}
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
