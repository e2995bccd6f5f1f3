import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {checkInstalledCommand, install, npmInstall} from './installed.ts'
import {inTemporaryFolder, run} from './shell.ts'
import {repository} from './workspace.ts'

await inTemporaryFolder((folder) => {
  install(folder, [`git+${pathToFileURL(repository)}`])
  checkInstalledCommand(folder)
})

// The README's way, after which the clone is gone.
await inTemporaryFolder(async (prefix) => {
  await inTemporaryFolder((clone) => {
    run(clone, 'git', ['clone', '--quiet', repository, '.'])
    npmInstall(clone, ['--global', '--install-links', '--prefix', prefix, '.'])
  })
  checkInstalledCommand(prefix, join(prefix, 'bin'))
})
console.log('The last commit installs from its git URL and from a clone, and its command works')
