export {fromYaml, toYaml, yamlFormat, yamlParse, yamlStringify} from './format.ts'
export type {YamlReadOptions} from './options.ts'
