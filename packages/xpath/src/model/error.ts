/** An error on its way out of the engine. It leaves as a message, with `code` as its `ruleId`. */
export class XpathError extends Error {
  /** The W3C code, such as `XPTY0004`. */
  readonly code: string
  /** Where in the expression it arose. The innermost construct that sees it fills this in. */
  place: {start: number; end: number} | undefined

  constructor(code: string, reason: string, place?: {start: number; end: number}) {
    super(reason)
    this.code = code
    this.place = place
  }
}

export function fail(code: string, reason: string): never {
  throw new XpathError(code, reason)
}
