import {notEqual, ok} from 'node:assert/strict'
import {cpSync, existsSync, symlinkSync, writeFileSync} from 'node:fs'
import {join, relative} from 'node:path'
import {run, tool} from '../shell.ts'
import {isPublic, type Package, readManifest, repository} from '../workspace.ts'

/** Releases a copy of the manifests. Every public package has to get the same new version. */
export function tryChangesets(copy: string, packages: readonly Package[]): void {
  const manifests = packages.map(({folder}) => join(relative(repository, folder), 'package.json'))
  for (const path of ['package.json', 'pnpm-workspace.yaml', '.changeset', ...manifests]) {
    cpSync(join(repository, path), join(copy, path), {recursive: true})
  }
  symlinkSync(join(repository, 'node_modules'), join(copy, 'node_modules'))
  // Straight after a release there is no changeset waiting.
  writeFileSync(join(copy, '.changeset/trial.md'), "---\n'@redata/core': patch\n---\n\nA trial.\n")
  run(copy, 'git', ['init', '--quiet'])
  run(copy, tool('changeset'), ['version'])

  const versions = packages.filter(isPublic).map(({folder, manifest}) => {
    const released = join(copy, relative(repository, folder))
    const {version} = readManifest(released)
    notEqual(version, manifest.version, `Changesets gave ${manifest.name} no new version`)
    ok(existsSync(join(released, 'CHANGELOG.md')), `Changesets gave ${manifest.name} no changelog`)
    return version
  })
  ok(new Set(versions).size === 1, `Changesets gave several versions: ${versions.join(', ')}`)
}
