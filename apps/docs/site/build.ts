import {build} from 'vitepress'
import {brokenLinks, repeatedIds} from './page-faults.ts'
import {app, base, output} from './places.ts'
import {stage} from './stage.ts'

// VitePress, Vite and Rollup have no common switch that makes a warning fatal.
const warnings: string[] = []
console.warn = (...parts) => warnings.push(parts.join(' '))

const undocumented = await stage()
await build(app)

const faults = [...warnings, ...undocumented, ...brokenLinks(output, base), ...repeatedIds(output)]
for (const fault of faults) console.error(fault)
process.exitCode = faults.length > 0 ? 1 : 0
