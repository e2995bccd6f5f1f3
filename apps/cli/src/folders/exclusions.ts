import {isAbsolute, parse, relative, resolve, sep} from 'node:path'
import ignore from 'ignore'

/** Whether a path is left out. `operand` is the folder in which it was found, if any. */
export type IsExcluded = (path: string, isFolder: boolean, operand?: string) => boolean

/** The test of `--exclude`, whose patterns start at the working directory or at the operand. */
export function exclusionsOf(given: readonly string[]): IsExcluded {
  if (given.length === 0) return () => false
  const all = given.map((pattern) => pattern.replaceAll(sep, '/')).flatMap(withoutBraces)
  const isPath = (pattern: string): boolean => isAbsolute(pattern) || /^\.\.?\//.test(pattern)
  const options = {ignorecase: false, allowRelativePaths: true}
  const patterns = ignore(options).add(all.filter((each) => !/^\.\.?\//.test(each)))
  const paths = ignore(options).add(all.filter(isPath).map((each) => `/${fromRoot(each)}`))

  return (path, isFolder, operand = parse(path).dir) => {
    const ending = isFolder ? '/' : ''
    const names = [below('.', path), below(operand, path)]
    return (
      names.some((name) => name && patterns.ignores(name + ending)) ||
      paths.ignores(fromRoot(path) + ending)
    )
  }
}

/** A path from a folder on, with forward slashes, or nothing if it is not in there. */
export function below(folder: string, path: string): string | undefined {
  const steps = relative(folder, path)
  return isAbsolute(steps) || steps.split(sep)[0] === '..' ? undefined : steps.replaceAll(sep, '/')
}

function fromRoot(path: string): string {
  const whole = resolve(path)
  return whole.slice(parse(whole).root.length).replaceAll(sep, '/')
}

/** Git's patterns have no `{a,b}`, but the globs of operands do. */
function withoutBraces(pattern: string): string[] {
  const [, before, choices, after] = /^(.*)\{([^{}]*,[^{}]*)\}(.*)$/s.exec(pattern) ?? []
  return choices?.split(',').flatMap((each) => withoutBraces(before + each + after)) ?? [pattern]
}
