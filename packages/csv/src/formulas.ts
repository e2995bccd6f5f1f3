const formulaStart = /^(?:[\t\r]|\s*[=+@-])/
/** Signed numbers, and the dashes that stand for no value. */
const harmless = /^(?:[+-][.,]?\d[\d.,]*(?:e[+-]?\d+)?%?|[+-]+)$/i

/** Whether a spreadsheet would run a cell. */
export function isFormula(text: string): boolean {
  if (text === '') return false
  // This is asked of every cell, and most start with a letter or a digit.
  const code = text.charCodeAt(0)
  if ((code > 0x40 && code < 0xa0) || (code >= 0x30 && code <= 0x39)) return false
  return formulaStart.test(text) && !harmless.test(text)
}
