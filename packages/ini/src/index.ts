export {fromIni, iniFormat, iniParse, iniStringify, toIni} from './format.ts'
export {gitconfigFormat} from './gitconfig.ts'
export {dump, load, loadAll} from './plain.ts'
