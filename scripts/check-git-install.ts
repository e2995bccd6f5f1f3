import {pathToFileURL} from 'node:url'
import {checkInstalledCommand, install} from './installed.ts'
import {inTemporaryFolder} from './shell.ts'
import {repository} from './workspace.ts'

await inTemporaryFolder((folder) => {
  install(folder, [`git+${pathToFileURL(repository)}`])
  checkInstalledCommand(folder)
})
console.log('The last commit installs from its git URL, and its command works')
