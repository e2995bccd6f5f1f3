import type {XpathOptions} from '@redata/xpath'
import {wrap, xsUntyped} from '@redata/xpath/internal'
import type {Session} from '../session.ts'
import type {DocumentNumbers} from './document-numbers.ts'

/** What the XPath flags ask for. */
export function xpathOptions({flags, io}: Session, {functions}: DocumentNumbers): XpathOptions {
  // Untyped, like the text of an element: a number beside a number, and otherwise a string.
  const variables = (flags.var ?? []).map(([name, text]) => [name, wrap(xsUntyped(text))])
  return {
    standard: flags.standard,
    xpath1: flags.xpath1,
    variables: Object.fromEntries(variables),
    namespaces: Object.fromEntries(flags.ns ?? []),
    environment: io.env,
    functions
  }
}
