import Big from 'big.js'
import {type Numeric, xsDecimal, xsDouble, xsInteger} from '../model/atomic.ts'
import {
  checkDecimal,
  decimalToDouble,
  doubleToDecimal,
  integerToDecimal,
  mostDigits,
  truncate
} from './decimal.ts'
import {xsFloat} from './numbers.ts'

export type Rounding = 'floor' | 'ceiling' | 'half-ceiling' | 'half-even'

/** Rounds to some places after the point, or before it if they are negative. The family stays. */
export function roundNumber(number: Numeric, places: number, rounding: Rounding): Numeric {
  switch (number.family) {
    case 'integer':
      return xsInteger(
        places >= 0
          ? number.value
          : truncate(roundDecimal(integerToDecimal(number.value), places, rounding))
      )
    case 'decimal':
      return xsDecimal(checkDecimal(roundDecimal(number.value, places, rounding)))
    case 'float':
      return xsFloat(roundDouble(number.value, places, rounding))
    case 'double':
      return xsDouble(roundDouble(number.value, places, rounding))
  }
}

export function roundDecimal(value: Big, places: number, rounding: Rounding): Big {
  const within = Math.max(-mostDigits - 1, Math.min(places, mostDigits))
  return value.round(within, modeOf(value, within, rounding))
}

/** big.js rounds the size of a number, where XPath rounds along the number line. */
function modeOf(value: Big, places: number, rounding: Rounding): Big.RoundingMode {
  const negative = value.s < 0
  if (rounding === 'half-even') return Big.roundHalfEven
  if (rounding === 'floor') return negative ? Big.roundUp : Big.roundDown
  if (rounding === 'ceiling') return negative ? Big.roundDown : Big.roundUp
  const isHalfway = value.c.length === value.e + places + 2 && value.c.at(-1) === 5
  return negative && isHalfway ? Big.roundDown : Big.roundHalfUp
}

function roundDouble(value: number, places: number, rounding: Rounding): number {
  if (value === 0 || !Number.isFinite(value)) return value
  if (places === 0) {
    if (rounding === 'floor') return Math.floor(value)
    if (rounding === 'ceiling') return Math.ceil(value)
    if (rounding === 'half-ceiling') return Math.round(value)
  }
  const rounded = decimalToDouble(roundDecimal(doubleToDecimal(value), places, rounding))
  return rounded === 0 && value < 0 ? -0 : rounded
}
