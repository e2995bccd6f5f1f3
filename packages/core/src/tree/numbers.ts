const jsonNumber = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/
const numberParts = /^(-?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/

/** Whether text is a number in JSON's grammar. */
export function isJsonNumber(text: string): boolean {
  return jsonNumber.test(text)
}

/** Whether text is one of the three values of a `number` node that JSON cannot hold. */
export function isNonFinite(text: string): boolean {
  return text === 'Infinity' || text === '-Infinity' || text === 'NaN'
}

/**
 * One spelling for each exact value, so that `1.50`, `1.5` and `15e-1` all give `15e-1`. The
 * exponent is never applied, which keeps `1e999999999` cheap.
 */
export function canonicalNumber(text: string): string {
  const parts = numberParts.exec(text)
  if (!parts) return text
  const [, sign, whole = '', fraction = '', exponent = '0'] = parts
  const digits = whole + fraction
  const first = digits.search(/[1-9]/)
  if (first === -1) return '0'
  let end = digits.length
  while (digits[end - 1] === '0') end--
  return `${sign}${digits.slice(first, end)}e${BigInt(exponent) + BigInt(whole.length - end)}`
}

/** Whether two values of `number` nodes are exactly the same number. */
export function sameNumber(left: string, right: string): boolean {
  return left === right || canonicalNumber(left) === canonicalNumber(right)
}
