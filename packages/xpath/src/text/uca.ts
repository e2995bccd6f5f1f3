import {classifier} from './classes.ts'
import {compareCodePoints} from './code-points.ts'
import type {Collation} from './collation.ts'
import {type Anchor, findExactly, type Span} from './find.ts'
import type {UcaSettings} from './uca-settings.ts'

type Compare = Collation['compare']

/** The Unicode Collation Algorithm: `Intl.Collator`, and around it the levels that it lacks. */
export class UcaCollation implements Collation {
  readonly #settings: UcaSettings
  readonly #levels: readonly Compare[]

  constructor(settings: UcaSettings) {
    this.#settings = settings
    this.#levels = levelsOf(settings)
  }

  readonly compare: Compare = (left, right) => {
    for (const level of this.#levels) {
      const order = level(left, right)
      if (order !== 0) return Math.sign(order)
    }
    return 0
  }

  find(text: string, part: string, anchor: Anchor): Span | undefined {
    const classify = classifier(this.compare)
    // Taken first, so that whatever the collation ignores is class 0.
    classify('')
    const sought = this.#encode(part, classify).codes
    if (sought === '') return {start: 0, end: 0}
    const {codes, spans} = this.#encode(text, classify)
    const found = findExactly(codes, sought, anchor)
    const first = found && spans[found.start / 2]
    const last = found && spans[found.end / 2 - 1]
    return first && last && {start: first.start, end: last.end}
  }

  /** `Intl` gives no keys, so this has the algorithm's levels, but code points for weights. */
  key(text: string): string {
    const {strength, caseLevel, upperFirst, shifted, backwards, numeric} = this.#settings
    const kept = withoutVariable(text.normalize('NFKD'), this.#settings)
    const plain = numeric ? kept.replace(/[0-9]+/g, sortableNumber) : kept
    const units = unitsOf(plain, false)
    const accents = units.map((unit) => `${unit.replace(/\P{M}/u, '')}\x01`)
    const cases = units.map((unit) => ((unit === unit.toLowerCase()) === upperFirst ? 2 : 1))
    return [
      plain.replace(/\p{M}/gu, '').toUpperCase(),
      strength >= 2 ? (backwards ? accents.reverse() : accents).join('') : '',
      strength >= 3 || caseLevel ? cases.join('') : '',
      strength === 5 || (strength === 4 && shifted) ? text.normalize('NFD') : ''
    ].join('\0')
  }

  /** Spells the class of each unit as two code units, so that a plain search finds equal runs. */
  #encode(text: string, classify: (unit: string) => number): {codes: string; spans: Span[]} {
    const {numeric} = this.#settings
    const spans: Span[] = []
    let codes = ''
    let start = 0
    for (const unit of unitsOf(text, numeric)) {
      const span = {start, end: start + unit.length}
      // Where `ß` equals `SS`, it is two units.
      const spelled = unit.normalize('NFKC').toUpperCase()
      const expands = spelled.length > unit.length && classify(spelled) === classify(unit)
      for (const letter of expands ? unitsOf(spelled, numeric) : [unit]) {
        const number = classify(letter)
        if (number === 0) continue
        codes += String.fromCharCode(0x8000 | (number >> 15), number & 0x7fff)
        spans.push(span)
      }
      start = span.end
    }
    return {codes, spans}
  }
}

/** The comparisons to try in turn, until one tells two strings apart. */
function levelsOf(settings: UcaSettings): Compare[] {
  const {strength, numeric} = settings
  const levels: Compare[] = []
  const kept = (text: string): string => withoutVariable(text, settings)
  if (settings.backwards && strength >= 2) {
    const reversed = (text: string): string => unitsOf(kept(text), numeric).reverse().join('')
    levels.push(level(settings, 'base', kept), level(settings, 'accent', reversed))
  }
  levels.push(level(settings, sensitivityOf(settings), kept))
  if (settings.shifted && strength >= 4) levels.push(level(settings, 'variant', (text) => text))
  if (strength === 5) {
    levels.push((left, right) => compareCodePoints(left.normalize('NFD'), right.normalize('NFD')))
  }
  return levels
}

type Sensitivity = Intl.CollatorOptions['sensitivity']

function sensitivityOf({strength, caseLevel}: UcaSettings): Sensitivity {
  if (strength === 1) return caseLevel ? 'case' : 'base'
  return strength === 2 && !caseLevel ? 'accent' : 'variant'
}

function level(
  {language, numeric, upperFirst}: UcaSettings,
  sensitivity: Sensitivity,
  prepare: (text: string) => string
): Compare {
  const caseFirst = upperFirst ? 'upper' : undefined
  const {compare} = new Intl.Collator(language, {sensitivity, numeric, caseFirst})
  return (left, right) => compare(prepare(left), prepare(right))
}

function withoutVariable(text: string, {variable}: UcaSettings): string {
  return variable ? text.replace(variable, '') : text
}

/** Splits text into characters with their accents and, if asked, whole numbers. */
function unitsOf(text: string, numeric: boolean): string[] {
  return text.match(numeric ? /\p{Nd}+|.\p{M}*/gsu : /.\p{M}*/gsu) ?? []
}

/** Puts a number's length before it, so that longer numbers sort later. */
function sortableNumber(digits: string): string {
  const significant = digits.replace(/^0+/, '')
  return String(significant.length).padStart(9, '0') + significant
}
