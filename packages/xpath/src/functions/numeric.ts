import {toDouble} from '../atomic/cast.ts'
import {checkDecimal} from '../atomic/decimal.ts'
import {xsFloat} from '../atomic/numbers.ts'
import {type Rounding, roundNumber} from '../atomic/round.ts'
import {type Numeric, xsDecimal, xsDouble, xsInteger} from '../model/atomic.ts'
import {type Definition, define} from './define.ts'

export const numericFunctions: Definition[] = [
  define('fn:number', ['xs:anyAtomicType? = .'], 'xs:double', (value) =>
    value ? toDouble(value) : Number.NaN
  ),
  define('fn:abs', ['xs:numeric?'], 'xs:numeric?', (number) => number && absolute(number)),
  toWhole('fn:ceiling', 'ceiling'),
  toWhole('fn:floor', 'floor'),
  toPlaces('fn:round', 'half-ceiling'),
  toPlaces('fn:round-half-to-even', 'half-even')
]

function toWhole(name: string, rounding: Rounding): Definition {
  return define(
    name,
    ['xs:numeric?'],
    'xs:numeric?',
    (number) => number && roundNumber(number, 0, rounding)
  )
}

function toPlaces(name: string, rounding: Rounding): Definition {
  return define(
    name,
    ['xs:numeric?', 'xs:integer = 0'],
    'xs:numeric?',
    (number, places) => number && roundNumber(number, Number(places), rounding)
  )
}

export function absolute(number: Numeric): Numeric {
  switch (number.family) {
    case 'integer':
      return xsInteger(number.value < 0n ? -number.value : number.value)
    case 'decimal':
      return xsDecimal(checkDecimal(number.value.abs()))
    case 'float':
      return xsFloat(Math.abs(number.value))
    case 'double':
      return xsDouble(Math.abs(number.value))
  }
}
