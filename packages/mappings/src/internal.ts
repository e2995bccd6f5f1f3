// What XPath's JSON functions share. It is no part of the public API, and may change in any release.
export {escapeCharacter, unescapeText} from './forms/escapes.ts'
export {w3cForm, w3cNamespace} from './forms/w3c.ts'
export type {Form} from './typed/form.ts'
export {typedMapping} from './typed/typed-mapping.ts'
