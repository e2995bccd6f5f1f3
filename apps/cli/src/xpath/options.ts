import type {XpathOptions} from '@redata/xpath'
import {wrap, xsUntyped} from '@redata/xpath/internal'
import type {Session} from '../session.ts'
import type {DocumentNumbers} from './document-numbers.ts'

/** Only an expression that may read something pays for loading the formats. */
const mayRead = /\bdoc\b|parse-yaml|function-lookup/

/** What the XPath flags ask for, and the functions that the expressions may need. */
export async function xpathOptions(
  session: Session,
  {functions}: DocumentNumbers,
  ...expressions: Array<string | undefined>
): Promise<XpathOptions> {
  const {flags, io} = session
  const reading = expressions.some((each = '') => mayRead.test(each))
    ? await (await import('./reading-functions.ts')).readingFunctions(session)
    : {}
  // Untyped, like the text of an element: a number beside a number, and otherwise a string.
  const variables = (flags.var ?? []).map(([name, text]) => [name, wrap(xsUntyped(text))])
  return {
    standard: flags.standard,
    xpath1: flags.xpath1,
    timeout: flags.timeout,
    variables: Object.fromEntries(variables),
    namespaces: Object.fromEntries(flags.ns ?? []),
    environment: io.env,
    functions: {...functions, ...reading}
  }
}
