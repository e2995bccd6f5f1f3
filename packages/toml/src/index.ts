export {isMessage, type Message} from '@redata/core'
export {dump} from './dump.ts'
export {fromToml, tomlFormat, tomlParse, tomlStringify, toToml} from './format.ts'
export {load, loadAll} from './load.ts'
