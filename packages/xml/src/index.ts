export {fromXml, toXml, type XmlReadOptions, xmlFormat, xmlParse, xmlStringify} from './format.ts'
export type {XmlEmbedded, XmlText} from './literal/embedded.ts'
export {xml} from './literal/xml.ts'
export type {XmlWriteOptions} from './write/writer.ts'
