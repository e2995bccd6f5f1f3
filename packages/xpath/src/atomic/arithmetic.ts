import type Big from 'big.js'
import {
  type Atomic,
  isNumeric,
  type Numeric,
  xsDecimal,
  xsDouble,
  xsInteger
} from '../model/atomic.ts'
import type {CallContext, Mode} from '../model/context.ts'
import {fail} from '../model/error.ts'
import {cast, toDouble} from './cast.ts'
import {
  checkDecimal,
  checkInteger,
  divide,
  divideWhole,
  integerToDecimal,
  isZero
} from './decimal.ts'
import {exactNumber} from './exact.ts'
import {decimalOf, doubleOf, floatOf, widerFamily, xsFloat} from './numbers.ts'
import {temporalArithmetic} from './temporal-arithmetic.ts'
import {describeAtomic} from './to-string.ts'

export type ArithmeticOperator = '+' | '-' | '*' | 'div' | 'idiv' | 'mod'

export function arithmetic(
  operator: ArithmeticOperator,
  left: Atomic,
  right: Atomic,
  context: CallContext
): Atomic {
  const first = operandOf(left, context)
  const second = operandOf(right, context)
  if (isNumeric(first) && isNumeric(second)) return numericArithmetic(operator, first, second)
  const result = temporalArithmetic(operator, first, second, context.now.timezone)
  if (result) return result
  const hasString = left.family === 'string' || right.family === 'string'
  const hint = operator === '+' && hasString ? '; `||` joins strings' : ''
  fail(
    'XPTY0004',
    `Cannot apply \`${operator}\` to ${describeAtomic(left)} and ${describeAtomic(right)}${hint}`
  )
}

/** Unary minus. */
export function negate(value: Atomic, context: Mode): Numeric {
  const number = plus(value, context)
  if (number.family === 'integer') return xsInteger(-number.value)
  if (number.family === 'decimal') return xsDecimal(number.value.neg())
  return number.family === 'float' ? xsFloat(-number.value) : xsDouble(-number.value)
}

/** Unary plus. Like any arithmetic, it leaves behind a derived type and a spelling. */
export function plus(value: Atomic, context: Mode): Numeric {
  const number = operandOf(value, context)
  if (!isNumeric(number))
    fail('XPTY0004', `Expected a number after the sign, but found ${describeAtomic(value)}`)
  if (number.family === 'integer') return xsInteger(number.value)
  if (number.family === 'decimal') return xsDecimal(checkDecimal(number.value))
  return number.family === 'float' ? number : xsDouble(number.value)
}

/** Untyped text where a number is wanted: a double in `standard` mode, and otherwise exact. */
export function untypedToNumber(value: Atomic<'untypedAtomic'>, standard: boolean): Numeric {
  if (standard) return xsDouble(Number(cast(value, 'double').value))
  return (
    exactNumber(value.value) ??
    fail('FORG0001', `Expected a number, but found ${describeAtomic(value)}`)
  )
}

function operandOf(value: Atomic, {standard, xpath1}: Mode): Atomic {
  if (xpath1 && (isNumeric(value) || ['boolean', 'string', 'untypedAtomic'].includes(value.family)))
    return xsDouble(toDouble(value))
  return value.family === 'untypedAtomic' ? untypedToNumber(value, standard) : value
}

function numericArithmetic(operator: ArithmeticOperator, left: Numeric, right: Numeric): Numeric {
  if (left.family === 'integer' && right.family === 'integer')
    return integerArithmetic(operator, left.value, right.value)
  const family = widerFamily(left.family, right.family)
  if (family === 'decimal')
    return decimalArithmetic(
      operator,
      checkDecimal(decimalOf(left)),
      checkDecimal(decimalOf(right))
    )
  return family === 'double'
    ? floatingArithmetic(operator, doubleOf(left), doubleOf(right), xsDouble)
    : floatingArithmetic(operator, floatOf(left), floatOf(right), xsFloat)
}

function integerArithmetic(operator: ArithmeticOperator, left: bigint, right: bigint): Numeric {
  switch (operator) {
    case '+':
      return xsInteger(checkInteger(left + right))
    case '-':
      return xsInteger(checkInteger(left - right))
    case '*':
      return xsInteger(checkInteger(left * right))
    case 'div':
      return decimalArithmetic(operator, integerToDecimal(left), integerToDecimal(right))
    default:
      if (right === 0n) divisionByZero()
      return xsInteger(operator === 'idiv' ? left / right : left % right)
  }
}

function decimalArithmetic(operator: ArithmeticOperator, left: Big, right: Big): Numeric {
  switch (operator) {
    case '+':
      return xsDecimal(checkDecimal(left.plus(right)))
    case '-':
      return xsDecimal(checkDecimal(left.minus(right)))
    case '*':
      return xsDecimal(checkDecimal(left.times(right)))
    default:
      if (isZero(right)) divisionByZero()
      if (operator === 'idiv') return xsInteger(checkInteger(divideWhole(left, right)))
      return xsDecimal(checkDecimal(operator === 'div' ? divide(left, right) : left.mod(right)))
  }
}

function floatingArithmetic(
  operator: ArithmeticOperator,
  left: number,
  right: number,
  wrap: (value: number) => Atomic<'float' | 'double'>
): Numeric {
  switch (operator) {
    case '+':
      return wrap(left + right)
    case '-':
      return wrap(left - right)
    case '*':
      return wrap(left * right)
    case 'div':
      return wrap(left / right)
    case 'mod':
      return wrap(left % right)
    case 'idiv': {
      if (right === 0) divisionByZero()
      const quotient = wrap(left / right)
      if (Number.isFinite(quotient.value)) return xsInteger(Math.trunc(quotient.value))
      fail(
        'FOAR0002',
        `Expected a finite quotient for \`idiv\`, but found ${describeAtomic(quotient)}`
      )
    }
  }
}

function divisionByZero(): never {
  fail('FOAR0001', 'Cannot divide by zero')
}
