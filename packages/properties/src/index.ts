export {
  fromProperties,
  propertiesFormat,
  propertiesParse,
  propertiesStringify,
  toProperties
} from './format.ts'
