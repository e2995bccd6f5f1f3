import {equal} from 'node:assert/strict'
import {copyFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {buildSync} from 'esbuild'
import {checkInstalledCommand, install} from '../installed.ts'
import {run, tool} from '../shell.ts'
import {entryPointsOf, readManifest, repository} from '../workspace.ts'
import type {Tarball} from './tarballs.ts'

const installedPages = ['coming-from', 'plugins']
const pipelinePackages = ['@redata/core', '@redata/kit', '@redata/json', '@redata/xml']
const pipelineOutput = '<order><id>9007199254740993</id><total>1.50</total></order>'

/** Core, JSON and XML are enough for a pipeline: under Node, under tsx, and bundled for browsers. */
export function tryPipeline(folder: string, tarballs: readonly Tarball[]): void {
  const needed = tarballs.filter(({manifest}) => pipelinePackages.includes(manifest.name))
  installTarballs(folder, needed, ['unified'])
  copyFileSync(join(repository, 'scripts/fixtures/pipeline.ts'), join(folder, 'main.ts'))
  compile(folder, [])
  const outputs = [
    run(folder, process.execPath, ['main.js']),
    run(folder, tool('tsx'), ['main.ts']),
    run(folder, tool('tsx'), ['--conditions=redata-source', 'main.ts']),
    run(folder, process.execPath, [bundleForBrowsers(folder)])
  ]
  for (const output of outputs) equal(output.trim(), pipelineOutput)
}

/** Every entry point loads and type-checks, and all but those for Node can be bundled for browsers. */
export function tryEntryPoints(folder: string, tarballs: readonly Tarball[]): void {
  const libraries = tarballs.filter(({manifest}) => manifest.exports)
  const specifiers = libraries
    .flatMap(({manifest}) => entryPointsOf(manifest))
    .map(({specifier}) => specifier)
  function writeMain(imported: readonly string[]): void {
    const lines = imported.map((name, index) => `export * as entry${index} from '${name}'\n`)
    writeFileSync(join(folder, 'main.ts'), lines.join(''))
  }

  installTarballs(folder, libraries, ['@types/node'])
  writeMain(specifiers)
  compile(folder, ['node'])
  run(folder, process.execPath, ['main.js'])
  writeMain(specifiers.filter((specifier) => !specifier.endsWith('/node')))
  bundleForBrowsers(folder)
}

/** The command needs no other package of ours. */
export function tryCommand(folder: string, tarballs: readonly Tarball[]): void {
  installTarballs(
    folder,
    tarballs.filter(({manifest}) => manifest.bin),
    []
  )
  checkInstalledCommand(folder)
}

/** The pages that start from nothing but the packages run on nothing but them. */
export function tryPages(folder: string, tarballs: readonly Tarball[]): void {
  installTarballs(folder, tarballs, ['unified', 'unified-engine', 'unist-util-visit'])
  const args = [
    'run',
    'test/docs/examples.test.ts',
    '-t',
    `of docs/(${installedPages.join('|')}).md`
  ]
  run(repository, 'env', [
    `REDATA_INSTALLED=${join(folder, 'node_modules')}`,
    tool('vitest'),
    ...args
  ])
}

function installTarballs(folder: string, tarballs: readonly Tarball[], others: string[]): void {
  const ranges = readManifest(repository).devDependencies
  install(folder, [
    ...tarballs.map(({path}) => path),
    ...others.map((name) => `${name}@${ranges?.[name]}`)
  ])
}

function compile(folder: string, types: readonly string[]): void {
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: false,
    module: 'nodenext',
    target: 'es2022',
    types
  }
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({compilerOptions, files: ['main.ts']})
  )
  run(folder, tool('tsc'), [])
}

function bundleForBrowsers(folder: string): string {
  const outfile = join(folder, 'bundle.js')
  const entryPoints = [join(folder, 'main.ts')]
  buildSync({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'browser',
    format: 'esm',
    logLevel: 'silent'
  })
  return outfile
}
