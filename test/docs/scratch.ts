import {execFile} from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  symlinkSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {delimiter, dirname, join} from 'node:path'
import {packageFolders, repository} from './markdown.ts'

/** A folder like a user's: the samples, with every built package and the command installed. */
export function createScratch() {
  const folder = mkdtempSync(join(tmpdir(), 'redata-docs-'))
  cpSync(join(repository, 'examples'), folder, {recursive: true})
  // The check of the packages runs some pages against what it has installed from tarballs.
  const {REDATA_INSTALLED} = process.env
  if (REDATA_INSTALLED) {
    symlinkSync(REDATA_INSTALLED, join(folder, 'node_modules'))
    return folder
  }
  const link = (target, name) => {
    const path = join(folder, 'node_modules', name)
    mkdirSync(dirname(path), {recursive: true})
    if (!existsSync(path)) symlinkSync(target, path)
  }
  for (const each of [...packageFolders, '.'].map((name) => join(repository, name))) {
    link(each, JSON.parse(readFileSync(join(each, 'package.json'), 'utf8')).name)
    const installed = join(each, 'node_modules')
    const names = existsSync(installed)
      ? readdirSync(installed).filter((name) => /^\w/.test(name))
      : []
    for (const name of names) link(join(installed, name), name)
  }
  link(join(repository, 'apps/cli/bin/redata.js'), '.bin/redata')
  return folder
}

/** Runs a program there, and gives its status and all that it printed. */
export function runIn(folder, program, args) {
  const PATH = join(folder, 'node_modules', '.bin') + delimiter + process.env.PATH
  const env = {...process.env, PATH, NO_COLOR: '1', FORCE_COLOR: undefined, TZ: 'UTC'}
  return new Promise((resolve) => {
    const child = execFile(
      program,
      args,
      {cwd: folder, env, timeout: 60_000},
      (error, stdout, stderr) => resolve({status: error ? (error.code ?? 1) : 0, stdout, stderr})
    )
    child.stdin.end()
  })
}
