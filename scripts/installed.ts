import {equal} from 'node:assert/strict'
import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {run} from './shell.ts'

/** Makes an empty folder a user's project, with these packages installed by npm. */
export function install(folder: string, specifiers: readonly string[]): void {
  writeFileSync(join(folder, 'package.json'), JSON.stringify({private: true, type: 'module'}))
  npmInstall(folder, specifiers)
}

export function npmInstall(folder: string, args: readonly string[]): void {
  run(folder, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...args])
}

/** Throws unless the `redata` that is installed in a project converts, queries, edits and checks. */
export function checkInstalledCommand(
  folder: string,
  bin = join(folder, 'node_modules/.bin')
): void {
  const redata = (...args: string[]): string => run(folder, join(bin, 'redata'), args)
  const file = join(folder, 'order.yaml')

  writeFileSync(file, 'order:\n  total: 1.50 # net\n')
  equal(redata('convert', file, '-t', 'xml'), '<order>\n  <total>1.50</total>\n</order>\n')
  equal(redata('query', '/order/total * 2', file), '3\n')
  redata('set', '/order/total', '2.25', file, '-i')
  equal(readFileSync(file, 'utf8'), 'order:\n  total: 2.25 # net\n')
  writeFileSync(join(folder, 'schema.toml'), 'required = ["order"]\n')
  equal(redata('check', file, '--schema', 'schema.toml', '--report', 'json'), '[\n]\n')
}
