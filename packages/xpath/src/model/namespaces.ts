import {xmlNamespace} from '@redata/core/internal'

export const schemaNamespace = 'http://www.w3.org/2001/XMLSchema'
export const functionNamespace = 'http://www.w3.org/2005/xpath-functions'

/** The prefixes that every expression may use. */
export const builtInPrefixes: ReadonlyMap<string, string> = new Map([
  ['xml', xmlNamespace],
  ['xs', schemaNamespace],
  ['xsi', `${schemaNamespace}-instance`],
  ['fn', functionNamespace],
  ['math', `${functionNamespace}/math`],
  ['map', `${functionNamespace}/map`],
  ['array', `${functionNamespace}/array`],
  ['err', 'http://www.w3.org/2005/xqt-errors']
])
