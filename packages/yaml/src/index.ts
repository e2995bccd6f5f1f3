export {fromYaml, toYaml, yamlFormat, yamlParse, yamlStringify} from './format.ts'
