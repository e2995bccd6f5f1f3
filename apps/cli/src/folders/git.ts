// What git would ignore, found without git: it may be missing, and a folder may be no repository.
import {existsSync, readFileSync, statSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {toJs} from '@redata/core'
import {gitconfigFormat} from '@redata/ini'
import type {Io} from '../io.ts'
import {Rules} from './rules.ts'

/** Git gives up at this depth too. */
const deepestInclude = 10

type Setting = [name: string, value: string]

/** The ignore files that hold in a folder. A later one wins. */
export interface Ignores {
  rules: readonly Rules[]
  ignoreCase: boolean
}

export function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'))
}

/** What holds at the top of a repository: the user's own ignore file, and `.git/info/exclude`. */
export function ignoresAtTop(top: string, env: Io['env']): Ignores {
  const home = env.HOME ?? env.USERPROFILE
  const xdg = env.XDG_CONFIG_HOME || (home && join(home, '.config'))
  const own = gitFolderOf(top)
  const global = [xdg && join(xdg, 'git/config'), home && join(home, '.gitconfig')]
  const files = [
    !env.GIT_CONFIG_NOSYSTEM && (env.GIT_CONFIG_SYSTEM ?? '/etc/gitconfig'),
    ...(env.GIT_CONFIG_GLOBAL === undefined ? global : [env.GIT_CONFIG_GLOBAL]),
    join(own, 'config')
  ]
  const settings = new Map(files.flatMap((file) => (file ? settingsIn(file, home, 0) : [])))
  const ignoreCase = /^(?:true|yes|on|1)$/i.test(settings.get('core.ignorecase') ?? '')
  const named = settings.get('core.excludesfile')
  const personal = named === undefined ? xdg && join(xdg, 'git/ignore') : pathIn(top, named, home)
  const texts = [personal, join(own, 'info/exclude')].map((file) => (file ? textOf(file) : ''))
  return {rules: [new Rules(top, texts.join('\n'), ignoreCase)], ignoreCase}
}

/** What holds inside a folder, given what holds around it. */
export function ignoresWithin(folder: string, {rules, ignoreCase}: Ignores): Ignores {
  for (const each of rules) each.enter(folder)
  const text = textOf(join(folder, '.gitignore'))
  return {rules: text ? [...rules, new Rules(folder, text, ignoreCase)] : rules, ignoreCase}
}

export function isIgnored(path: string, isFolder: boolean, {rules}: Ignores): boolean {
  for (const each of rules.toReversed()) {
    const verdict = each.verdictOn(path, isFolder)
    if (verdict !== undefined) return verdict
  }
  return false
}

/** In a worktree or a submodule, `.git` is a file that says where the folder is. */
function gitFolderOf(top: string): string {
  const folder = resolve(top, /^gitdir: (.*)/.exec(textOf(join(top, '.git')))?.[1] ?? '.git')
  return resolve(folder, textOf(join(folder, 'commondir')).trim())
}

/** The settings of one of git's files and of those that it includes, such as `core.ignorecase`. */
function settingsIn(file: string, home: string | undefined, depth: number): Setting[] {
  return ownSettings(file).flatMap(([name, value]): Setting[] =>
    name === 'include.path' && depth < deepestInclude
      ? settingsIn(pathIn(dirname(file), value, home), home, depth + 1)
      : [[name, value]]
  )
}

function ownSettings(file: string): Setting[] {
  try {
    const sections = toJs(gitconfigFormat.parse(textOf(file))) as Record<string, object>
    return Object.entries(sections).flatMap(([section, keys]) =>
      Object.entries(keys).flatMap(([key, values]) =>
        [values]
          .flat()
          .map((value): Setting => [`${section}.${key}`.toLowerCase(), String(value ?? true)])
      )
    )
  } catch {
    // Git itself tells its user about a broken file.
    return []
  }
}

function pathIn(folder: string, path: string, home: string | undefined): string {
  return home && path.startsWith('~/') ? join(home, path.slice(2)) : resolve(folder, path)
}

/** As for git, a file that cannot be read says nothing. */
function textOf(file: string): string {
  try {
    return statSync(file, {throwIfNoEntry: false})?.isFile() ? readFileSync(file, 'utf8') : ''
  } catch {
    return ''
  }
}
