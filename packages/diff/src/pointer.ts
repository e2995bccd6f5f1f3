const arrayIndex = /^(?:0|[1-9]\d*)$/
const invalidEscape = /~(?![01])/

/** The keys and indexes that a JSON Pointer (RFC 6901) is made of, if the text is one. */
export function parsePointer(text: string): string[] | undefined {
  const [first, ...tokens] = text.split('/')
  if (first !== '' || invalidEscape.test(text)) return undefined
  return tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'))
}

/** One token of a JSON Pointer, with its slash. */
export function pointerStep(token: string | number): string {
  return `/${String(token).replaceAll('~', '~0').replaceAll('/', '~1')}`
}

export function isIndex(token: string): boolean {
  return arrayIndex.test(token)
}
