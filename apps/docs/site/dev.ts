import {cpSync, existsSync, watch} from 'node:fs'
import {join} from 'node:path'
import {createServer} from 'vitepress'
import {app, staged} from './places.ts'
import {stage, writtenFolders} from './stage.ts'

for (const fault of await stage()) console.warn(fault)

for (const folder of writtenFolders) {
  watch(folder, (_, name) => {
    if (!name?.endsWith('.md') || !existsSync(join(folder, name))) return
    cpSync(join(folder, name), join(staged, name))
  })
}

const server = await createServer(app)
await server.listen()
server.printUrls()
