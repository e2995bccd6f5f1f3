export {isMessage, type Message} from '@redata/core'
export {
  fromProperties,
  propertiesFormat,
  propertiesParse,
  propertiesStringify,
  toProperties
} from './format.ts'
export {dump, load, loadAll} from './plain.ts'
