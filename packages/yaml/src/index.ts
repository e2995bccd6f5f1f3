export {isMessage, type Message} from '@redata/core'
export {dump, dumpAll} from './dump.ts'
export {fromYaml, toYaml, yamlFormat, yamlParse, yamlStringify} from './format.ts'
export {load, loadAll} from './load.ts'
export type {YamlReadOptions, YamlWriteOptions} from './options.ts'
export {
  fromYamlTemplate,
  toYamlTemplate,
  yamlTemplateFormat,
  yamlTemplateParse,
  yamlTemplateStringify
} from './template/format.ts'
