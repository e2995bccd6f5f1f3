import {tryChangesets} from './packages/changesets.ts'
import {tryCommand, tryEntryPoints, tryPages, tryPipeline} from './packages/consumers.ts'
import {pack, tarballFaults} from './packages/tarballs.ts'
import {conclude, inTemporaryFolder} from './shell.ts'
import {findPackages, isPublic} from './workspace.ts'

const packages = findPackages()
const published = packages.filter(isPublic)
const faults: string[] = []

async function attempt(trial: (folder: string) => void): Promise<void> {
  await inTemporaryFolder(trial).catch((error: Error) => faults.push(error.message))
}

await inTemporaryFolder(async (store) => {
  const tarballs = published.map((each) => pack(each, store))
  for (const tarball of tarballs) faults.push(...(await tarballFaults(tarball, tarballs)))
  for (const trial of [tryPipeline, tryEntryPoints, tryCommand, tryPages]) {
    await attempt((folder) => trial(folder, tarballs))
  }
})
await attempt((folder) => tryChangesets(folder, packages))

conclude(faults, `${published.length} packages are fit to publish`)
