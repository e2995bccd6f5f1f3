import type {Context, Place, Range} from '@redata/core'
import {codePointName} from '@redata/kit'

// Unicode keeps its noncharacters for a program's own use, so no text needs these.
/** What a placeholder starts with. */
export const mark = '\ufdd0'
/** Put in front of a string, this makes the writer quote it. `show` takes it away again. */
export const forceQuotes = '@\ufdd1'

const reserved = /[\ufdd0\ufdd1]|\\(?:u|U0000)[fF][dD][dD][01]/
const placeholder = /\ufdd0+([\u4e00-\u8dff]{2})?|@\ufdd1/g
const firstDigit = 0x4e00
const base = 0x4000

/** Stands in for actions with words that YAML takes for plain text, and puts the actions back. */
export class Placeholders {
  readonly #texts: string[] = []
  readonly #words = new Map<string, string>()

  /** The word for a text, which is the same each time. */
  wordFor(text: string): string {
    const word = this.#words.get(text) ?? this.newWordFor(text)
    this.#words.set(text, word)
    return word
  }

  /** A word that is as long as `text`, and ends in two characters that number it. */
  newWordFor(text: string): string {
    const index = this.#texts.push(text) - 1
    const digits = [Math.floor(index / base), index % base].map((digit) => firstDigit + digit)
    return mark.repeat(Math.max(1, text.length - 2)) + String.fromCharCode(...digits)
  }

  /** A text with a word for each of some ordered ranges. `offset` is where the text starts. */
  hide(text: string, ranges: readonly Range[], offset = 0): string {
    const shifted = ranges.map(({start, end}) => ({start: start - offset, end: end - offset}))
    return replaceRanges(text, shifted, ({start, end}) => this.wordFor(text.slice(start, end)))
  }

  show(text: string): string {
    return text.replace(placeholder, (word, digits: string | undefined) => {
      // A message may quote only the start of a word.
      if (!digits) return word === forceQuotes ? '' : '{{'
      const index = (digits.charCodeAt(0) - firstDigit) * base + digits.charCodeAt(1) - firstDigit
      return this.#texts[index] ?? ''
    })
  }
}

/** Refuses a text that could be taken for a placeholder. */
export function checkReserved(text: string, context: Context, place?: Place): void {
  const found = reserved.exec(text)
  if (!found) return
  const name = codePointName(/[1\ufdd1]$/.test(found[0]) ? 0xfdd1 : 0xfdd0)
  const reason = `A template cannot hold the noncharacter ${name}; remove it`
  context.fail('reserved-character', reason, place ?? found.index)
}

/** A text with other text for each of some ordered ranges. */
export function replaceRanges<Each extends Range>(
  text: string,
  ranges: readonly Each[],
  textFor: (range: Each) => string
): string {
  let result = ''
  let done = 0
  for (const range of ranges) {
    result += text.slice(done, range.start) + textFor(range)
    done = range.end
  }
  return result + text.slice(done)
}
