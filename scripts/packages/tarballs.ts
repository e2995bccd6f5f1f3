import {readFileSync} from 'node:fs'
import {basename, join, posix} from 'node:path'
import {checkPackage, createPackageFromTarballData} from '@arethetypeswrong/core'
import {filterProblems} from '@arethetypeswrong/core/problems'
import {publint} from 'publint'
import {formatMessage} from 'publint/utils'
import {run} from '../shell.ts'
import {type Manifest, type Package, targetsOf} from '../workspace.ts'

/** A package as a registry would get it. */
export interface Tarball {
  path: string
  manifest: Manifest
  files: string[]
}

export function pack({folder}: Package, store: string): Tarball {
  const path = join(store, `${basename(folder)}.tgz`)
  run(folder, 'pnpm', ['pack', '--out', path])
  const listing = run(store, 'tar', ['-tzf', path]).trim().split('\n')
  return {
    path,
    manifest: JSON.parse(run(store, 'tar', ['-xzOf', path, 'package/package.json'])),
    files: listing.map((name) => name.replace(/^package\//, ''))
  }
}

export async function tarballFaults(tarball: Tarball, all: readonly Tarball[]): Promise<string[]> {
  const bytes = new Uint8Array(readFileSync(tarball.path))
  const {messages, pkg} = await publint({pack: {tarball: bytes.buffer}, level: 'warning'})
  return [
    ...contentFaults(tarball),
    ...versionFaults(tarball.manifest, all),
    ...messages.map((message) => `publint: ${formatMessage(message, pkg)}`),
    ...(tarball.manifest.exports ? await typeFaults(bytes) : [])
  ].map((fault) => `${tarball.manifest.name}: ${fault}`)
}

function contentFaults({manifest, files}: Tarball): string[] {
  // Whichever conditions a tool asks for, `redata-source` too, it has to find a file.
  const targets = targetsOf({...manifest.exports, ...manifest.imports})
  const needed = ['README.md', 'LICENSE', ...targets.map((target) => posix.normalize(target))]
  const fields = ['description', 'license', 'keywords'] as const
  return [
    ...needed.filter((file) => !files.includes(file)).map((file) => `lacks the file ${file}`),
    ...fields.filter((field) => !manifest[field]?.length).map((field) => `lacks \`${field}\``),
    ...['repository', 'homepage', 'bugs']
      .filter((field) => field in manifest)
      .map((field) => `has \`${field}\`, but the project has no public address`)
  ]
}

/** Our packages share `/internal` entry points, which may change in any release. */
function versionFaults(
  {dependencies, peerDependencies}: Manifest,
  all: readonly Tarball[]
): string[] {
  const ranges = {...dependencies, ...peerDependencies}
  return all
    .map(({manifest}) => manifest)
    .filter(({name, version}) => name in ranges && ranges[name] !== version)
    .map(
      ({name}) => `takes ${name} at ${ranges[name]}; write \`workspace:*\` for the exact version`
    )
}

/** The packages are ES modules only, so how CommonJS would resolve them does not count. */
async function typeFaults(bytes: Uint8Array): Promise<string[]> {
  const analysis = await checkPackage(createPackageFromTarballData(bytes))
  if (!analysis.types) return ['has no types']
  const problems = (['node16-esm', 'bundler'] as const).flatMap((resolutionKind) =>
    filterProblems(analysis, {resolutionKind})
  )
  return [...new Set(problems)].map((problem) => `are-the-types-wrong: ${JSON.stringify(problem)}`)
}
