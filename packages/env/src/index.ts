export {isMessage, type Message} from '@redata/core'
export {envFormat, envParse, envStringify, fromEnv, toEnv} from './format.ts'
export {dump, load, loadAll} from './plain.ts'
