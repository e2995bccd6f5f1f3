import {grouped, quote} from '@redata/core/internal'
import {fail} from '../model/error.ts'
import {type DigitPattern, hasDigit, parseDigitPattern, reversed} from './digits.ts'
import {type Numbering, parseNumbering} from './integer.ts'

/** What stands between brackets in the picture of a date or time, such as `[MNn,3-3]`. */
export interface Marker {
  readonly component: Component
  /** The first presentation modifier, or else the component's default. */
  readonly token: string
  /** How it is written as a number. For fractions of a second, read backwards. */
  readonly numbering: Numbering
  /** The second presentation modifier: `o` for ordinals, `t` for `Z` as a time zone. */
  readonly modifier: string
  readonly width: Width | undefined
}

export interface Width {
  readonly least: number
  readonly most: number
}

export type Component = keyof typeof defaultTokens

const defaultTokens = {
  Y: '1',
  M: '1',
  D: '1',
  d: '1',
  F: 'n',
  W: '1',
  w: '1',
  H: '1',
  h: '1',
  P: 'n',
  m: '01',
  s: '01',
  f: '1',
  Z: '01:01',
  z: '01:01',
  C: 'n',
  E: 'n'
}

const widest = 1000

/** Cuts a picture into its text and its markers. */
export function parseDatePicture(picture: string): ReadonlyArray<string | Marker> {
  const pieces = picture.matchAll(/\[\[|\]\]|\[([^[\]]*)\]|[^[\]]+|./g)
  return Array.from(pieces, ([piece, marker]) => {
    if (marker !== undefined) return parseMarker(marker.replace(/[ \t\n\r]/g, ''))
    if (piece === '[' || piece === ']') {
      const remedy = `write \`${piece}${piece}\` for the character`
      fail('FOFD1340', `Found an unpaired \`${piece}\` in the picture ${quote(picture)}; ${remedy}`)
    }
    return piece === '[[' || piece === ']]' ? piece.charAt(0) : piece
  })
}

function parseMarker(text: string): Marker {
  const component = text.charAt(0)
  if (!isComponent(component)) {
    reject(text, `it to start with one of \`${Object.keys(defaultTokens).join('')}\``)
  }
  const comma = text.lastIndexOf(',')
  const presentation = text.slice(1, comma === -1 ? undefined : comma)
  const modifier =
    presentation !== 'a' && /[atco]$/.test(presentation) ? presentation.slice(-1) : ''
  const token =
    presentation.slice(0, presentation.length - modifier.length) || defaultTokens[component]
  const numbering =
    parseNumbering(component === 'f' && hasDigit(token) ? reversed(token) : token, 'FOFD1340') ??
    defaultDigits(component)
  const width = comma === -1 ? undefined : parseWidth(text.slice(comma + 1), text)
  return {component, token, numbering, modifier, width}
}

/** The digits that a component falls back on. */
export function defaultDigits(component: Component): DigitPattern {
  const token = defaultTokens[component]
  return parseDigitPattern(hasDigit(token) ? token : '1', 'FOFD1340')
}

function parseWidth(text: string, marker: string): Width {
  const [, from, to = '*'] = /^(\*|\d+)(?:-(\*|\d+))?$/.exec(text) ?? []
  const least = from === '*' ? 1 : Number(from)
  const most = to === '*' ? Number.POSITIVE_INFINITY : Number(to)
  if (!(least >= 1 && least <= most)) reject(marker, 'a width such as `,2`, `,3-3` or `,*-4`')
  if (least > widest) reject(marker, `a width of at most ${grouped(widest)}`)
  return {least, most}
}

function isComponent(letter: string): letter is Component {
  return Object.hasOwn(defaultTokens, letter)
}

function reject(marker: string, expected: string): never {
  fail('FOFD1340', `Cannot use ${quote(`[${marker}]`)} in a picture, expected ${expected}`)
}
