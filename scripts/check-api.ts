import {cpSync, mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {snapshotsOf} from './api/snapshots.ts'
import {conclude, inTemporaryFolder, run} from './shell.ts'
import {findPackages, isPublic, repository} from './workspace.ts'

const committed = join(repository, 'api')
const snapshots = snapshotsOf(findPackages().filter(isPublic))

function writeTo(folder: string): void {
  rmSync(folder, {recursive: true, force: true})
  mkdirSync(folder)
  for (const [specifier, text] of snapshots) {
    const name = specifier.replace(/^@[^/]+\//, '').replaceAll('/', '.')
    writeFileSync(join(folder, `${name}.txt`), text)
  }
}

function compareIn(folder: string): string[] {
  cpSync(committed, join(folder, 'committed'), {recursive: true})
  writeTo(join(folder, 'built'))
  try {
    run(folder, 'git', ['diff', '--no-index', '--no-prefix', 'committed', 'built'])
    return []
  } catch (error) {
    const remedy = 'If the change is meant, run `pnpm check:api --update` and add a changeset'
    return [(error as Error).message, `The public API differs from api/. ${remedy}`]
  }
}

if (process.argv.includes('--update')) writeTo(committed)
conclude(
  await inTemporaryFolder(compareIn),
  `${snapshots.size} entry points are as api/ shows them`
)
