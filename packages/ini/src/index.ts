export {isMessage, type Message} from '@redata/core'
export {fromIni, iniFormat, iniParse, iniStringify, toIni} from './format.ts'
export {gitconfigFormat} from './gitconfig.ts'
export {dump, load, loadAll} from './plain.ts'
