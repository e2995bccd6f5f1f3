/** Stands for the end of the input. It is free for that, since YAML forbids U+0000. */
export const END = 0
export const TAB = 0x09
export const LF = 0x0a
export const CR = 0x0d
export const SPACE = 0x20
export const BANG = 0x21
export const DOUBLE_QUOTE = 0x22
export const HASH = 0x23
export const PERCENT = 0x25
export const AMPERSAND = 0x26
export const SINGLE_QUOTE = 0x27
export const STAR = 0x2a
export const PLUS = 0x2b
export const COMMA = 0x2c
export const DASH = 0x2d
export const DOT = 0x2e
export const ZERO = 0x30
export const NINE = 0x39
export const COLON = 0x3a
export const LESS_THAN = 0x3c
export const GREATER_THAN = 0x3e
export const QUESTION = 0x3f
export const AT = 0x40
export const LEFT_BRACKET = 0x5b
export const BACKSLASH = 0x5c
export const RIGHT_BRACKET = 0x5d
export const BACKTICK = 0x60
export const LEFT_BRACE = 0x7b
export const PIPE = 0x7c
export const RIGHT_BRACE = 0x7d
export const DELETE = 0x7f
export const NO_BREAK_SPACE = 0xa0
export const FIRST_SURROGATE = 0xd800
export const BOM = 0xfeff

/** A space, a tab, a line break or the end. Other controls never reach the scanner. */
export function isBlank(code: number): boolean {
  return code <= SPACE
}

export function isWhite(code: number): boolean {
  return code === SPACE || code === TAB
}

export function isLetter(code: number): boolean {
  const lowerCase = code | 0x20
  return lowerCase >= 0x61 && lowerCase <= 0x7a
}

export function isAlphanumeric(code: number): boolean {
  return isLetter(code) || (code >= ZERO && code <= NINE)
}

export function isBreak(code: number): boolean {
  return code === LF || code === CR
}

export function endsLine(code: number): boolean {
  return code < SPACE && code !== TAB
}

export function isFlowIndicator(code: number): boolean {
  return code === COMMA || isOpener(code) || isCloser(code)
}

export function isOpener(code: number): boolean {
  return code === LEFT_BRACKET || code === LEFT_BRACE
}

export function isCloser(code: number): boolean {
  return code === RIGHT_BRACKET || code === RIGHT_BRACE
}

/** Whether a `-`, `?` or `:` in front of this character is an indicator rather than text. */
export function endsIndicator(code: number, inFlow: boolean): boolean {
  return isBlank(code) || (inFlow && isFlowIndicator(code))
}
