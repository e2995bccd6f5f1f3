import {importFaults} from './imports/rules.ts'
import {conclude} from './shell.ts'
import {findPackages} from './workspace.ts'

const packages = findPackages()
conclude(importFaults(packages), `The imports of ${packages.length} packages point one way`)
