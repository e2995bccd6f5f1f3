import type Big from 'big.js'
import {checkDecimal, Decimal, integerToDecimal, isZero, shift} from '../atomic/decimal.ts'
import {atomicToString} from '../atomic/to-string.ts'
import {AtomicValue, type Numeric} from '../model/atomic.ts'
import {templateParser} from '../text/template.ts'
import {writeDigits, writeFraction} from './digits.ts'
import {parseNumberPicture, type SubPicture} from './number-picture.ts'

const pictureOf = /* @__PURE__ */ templateParser(parseNumberPicture)

/** `fn:format-number` in the default decimal format. */
export function formatNumber(number: Numeric | undefined, picture: string): string {
  const {positive, negative} = pictureOf(picture)
  if (number === undefined || Number.isNaN(number.value)) return 'NaN'
  const half = isNegative(number) ? negative : positive
  const magnitude = scaled(number, half.factor)?.abs()
  return half.prefix + (magnitude ? writeMagnitude(magnitude, half) : 'Infinity') + half.suffix
}

function isNegative(number: Numeric): boolean {
  if (number.family === 'decimal') return number.value.lt(0)
  return number.value < 0 || Object.is(number.value, -0)
}

/** Multiplies in the number's own type, and gives the shortest decimal for that, if it is finite. */
function scaled(number: Numeric, factor: number): Big | undefined {
  if (number.family === 'decimal') return checkDecimal(number.value).times(factor)
  if (number.family === 'integer') return integerToDecimal(number.value).times(factor)
  const exact = number.value * factor
  const product = number.family === 'float' ? Math.fround(exact) : exact
  if (!Number.isFinite(product)) return undefined
  return new Decimal(atomicToString(new AtomicValue(number.family, product) as Numeric))
}

function writeMagnitude(value: Big, picture: SubPicture): string {
  if (!picture.exponent) return writeMantissa(value, picture)
  const power = isZero(value) ? 0 : value.e + 1 - picture.exponent.scale
  const digits = String(Math.abs(power)).padStart(picture.exponent.digits, '0')
  return `${writeMantissa(shift(value, -power), picture)}e${power < 0 ? '-' : ''}${digits}`
}

function writeMantissa(value: Big, {integer, fraction}: SubPicture): string {
  const [whole = '', part = ''] = value.toFixed(fraction.places, Decimal.roundHalfEven).split('.')
  const after = writeFraction(part, fraction)
  return writeDigits(whole === '0' ? '' : whole, integer) + (after && `.${after}`)
}
