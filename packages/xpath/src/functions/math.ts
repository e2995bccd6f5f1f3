import {doubleOf} from '../atomic/numbers.ts'
import {type Definition, define} from './define.ts'

export const mathFunctions: Definition[] = [
  define('math:pi', [], 'xs:double', () => Math.PI),
  unary('math:exp', Math.exp),
  unary('math:exp10', (exponent) => power(10, exponent)),
  unary('math:log', Math.log),
  unary('math:log10', Math.log10),
  unary('math:sqrt', Math.sqrt),
  unary('math:sin', Math.sin),
  unary('math:cos', Math.cos),
  unary('math:tan', Math.tan),
  unary('math:asin', Math.asin),
  unary('math:acos', Math.acos),
  unary('math:atan', Math.atan),
  define('math:atan2', ['xs:double', 'xs:double'], 'xs:double', (y, x) => Math.atan2(y, x)),
  define('math:pow', ['xs:double?', 'xs:numeric'], 'xs:double?', (base, exponent) =>
    base === undefined ? undefined : power(base, doubleOf(exponent))
  )
]

function unary(name: string, compute: (value: number) => number): Definition {
  return define(name, ['xs:double?'], 'xs:double?', (value) =>
    value === undefined ? undefined : compute(value)
  )
}

function power(base: number, exponent: number): number {
  // IEEE 754 gives 1 for these, where JavaScript gives NaN.
  if (base === 1 || (base === -1 && Math.abs(exponent) === Number.POSITIVE_INFINITY)) return 1
  // Engines miss some powers of ten in the last digit, but read them all correctly.
  if (base === 10 && Number.isSafeInteger(exponent)) return Number(`1e${exponent}`)
  return base ** exponent
}
