import {build} from 'vitepress'
import {brokenLinks} from './broken-links.ts'
import {app, base, output} from './places.ts'
import {stage} from './stage.ts'

const undocumented = await stage()
await build(app)

const faults = [...undocumented, ...brokenLinks(output, base)]
for (const fault of faults) console.error(fault)
process.exitCode = faults.length > 0 ? 1 : 0
