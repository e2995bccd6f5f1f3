import type {XpathOptions} from '@redata/xpath'
import type {Session} from '../session.ts'
import type {DocumentNumbers} from './document-numbers.ts'

/** What the XPath flags ask for. */
export function xpathOptions({flags}: Session, {functions}: DocumentNumbers): XpathOptions {
  return {
    standard: flags.standard,
    xpath1: flags.xpath1,
    variables: Object.fromEntries(flags.var ?? []),
    namespaces: Object.fromEntries(flags.ns ?? []),
    functions
  }
}
