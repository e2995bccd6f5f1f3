export {isMessage, type Message} from '@redata/core'
export {fromToml, tomlFormat, tomlParse, tomlStringify, toToml} from './format.ts'
export {dump, load, loadAll} from './plain.ts'
