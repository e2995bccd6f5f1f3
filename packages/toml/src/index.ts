export {fromToml, tomlFormat, tomlParse, tomlStringify, toToml} from './format.ts'
