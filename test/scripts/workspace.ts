import {mkdirSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {inTemporaryFolder} from '../../scripts/shell.ts'
import {findPackages} from '../../scripts/workspace.ts'

/** Gives the packages of a workspace that holds these files. Objects are written as JSON. */
export function withWorkspace(files, use) {
  return inTemporaryFolder((top) => {
    const all = {'pnpm-workspace.yaml': 'packages: [packages/*]', ...files}
    for (const [path, content] of Object.entries(all)) {
      mkdirSync(dirname(join(top, path)), {recursive: true})
      writeFileSync(
        join(top, path),
        typeof content === 'string' ? content : JSON.stringify(content)
      )
    }
    return use(findPackages(top))
  })
}
