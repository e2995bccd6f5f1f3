import {quote} from '@redata/core/internal'
import {fail} from '../model/error.ts'

/** Pieces of text, and the numbers of the groups whose matches stand between them. */
export type Replacement = ReadonlyArray<string | number>

export function parseReplacement(text: string, groups: number): Replacement {
  const parts: Array<string | number> = []
  for (const [token, escaped, digits] of text.matchAll(/\\([\\$])|\$(\d+)|[^\\$]+|./g)) {
    if (digits) {
      const length = referenceLength(digits, groups)
      parts.push(Number(digits.slice(0, length)), digits.slice(length))
    } else if (token === '\\' || token === '$') {
      const remedy = `write \`$1\` for a group, or \`\\${token}\` for the character`
      fail('FORX0004', `Found a lone \`${token}\` in the replacement ${quote(text)}; ${remedy}`)
    } else parts.push(escaped ?? token)
  }
  return parts
}

/** How many digits belong to a reference: those that would name no group are text. */
function referenceLength(digits: string, groups: number): number {
  let group = 0
  for (let length = 0; length < digits.length; length++) {
    group = group * 10 + Number(digits[length])
    if (group > Math.max(groups, 9)) return length
  }
  return digits.length
}
