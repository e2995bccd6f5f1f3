import {quote} from '@redata/core/internal'
import {fail} from '../model/error.ts'

interface Parts {
  /** Each keeps its own delimiter, and is empty where it is absent. */
  readonly scheme: string
  readonly authority: string
  readonly path: string
  readonly query: string
  readonly fragment: string
}

/** Resolves a reference by RFC 3986. `URL` would not do: it escapes, and changes case. */
export function resolveUri(reference: string, base: string | undefined): string {
  const own = partsOf(reference)
  if (own.scheme) return reference
  if (base === undefined) {
    fail('FONS0005', `There is no base URI to resolve ${quote(reference)} against: pass one`)
  }
  const {scheme, authority, path, query, fragment} = partsOf(base)
  if (!scheme || fragment || !(authority || path.startsWith('/'))) {
    fail(
      'FORG0002',
      `Expected an absolute base URI with a path and no fragment, but found ${quote(base)}`
    )
  }
  const rest = own.query + own.fragment
  if (own.authority) return scheme + own.authority + withoutDots(own.path) + rest
  if (!own.path) return scheme + authority + path + (own.query || query) + own.fragment
  const folder = own.path.startsWith('/') ? '' : path.slice(0, path.lastIndexOf('/') + 1) || '/'
  return scheme + authority + withoutDots(folder + own.path) + rest
}

function partsOf(uri: string): Parts {
  const [, scheme = '', authority = '', path = '', query = '', fragment = ''] =
    /^([^:/?#]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(uri) ?? []
  const badScheme = scheme !== '' && !/^[a-z][a-z\d+.-]*:$/i.test(scheme)
  if (badScheme || /%(?![\da-f]{2})/i.test(uri) || fragment.includes('#', 1)) {
    fail('FORG0002', `Expected a URI, but found ${quote(uri)}`)
  }
  return {scheme, authority, path, query, fragment}
}

/** Works out the `.` and `..` in a path that is empty or starts with a slash. */
function withoutDots(path: string): string {
  const segments = path.split('/').slice(1)
  const kept: string[] = []
  for (const [index, segment] of segments.entries()) {
    if (segment === '..') kept.pop()
    if (segment !== '.' && segment !== '..') kept.push(`/${segment}`)
    else if (index === segments.length - 1) kept.push('/')
  }
  return kept.join('')
}
