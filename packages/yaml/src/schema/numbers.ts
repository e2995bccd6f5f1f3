import {isNonFinite} from '@redata/kit'

const decimal = /^(?:\+|(-))?(\d*)(\.\d*)?([eE][-+]?\d+)?$/
const otherBase = /^0(?:x[\da-fA-F]+|o[0-7]+)$/
const infinity = /^[-+]?\.(?:inf|Inf|INF)$/
const notANumber = /^\.(?:nan|NaN|NAN)$/

/** The `value` of the number that the core schema reads in some text, if it reads one. */
export function readNumber(text: string): string | undefined {
  const parts = decimal.exec(text)
  if (parts) {
    const [, sign = '', whole = '', fraction = '', exponent = ''] = parts
    if (whole === '' && fraction.length < 2) return undefined
    return (
      sign + (whole.replace(/^0+/, '') || '0') + (fraction === '.' ? '.0' : fraction) + exponent
    )
  }
  if (isInOtherBase(text)) return BigInt(text).toString()
  if (infinity.test(text)) return text.startsWith('-') ? '-Infinity' : 'Infinity'
  return notANumber.test(text) ? 'NaN' : undefined
}

/** Whether text is a hexadecimal or octal integer. */
export function isInOtherBase(text: string): boolean {
  return otherBase.test(text)
}

/** The `value` of a number as YAML spells it. */
export function spellNumber(value: string): string {
  return isNonFinite(value) ? value.replace('Infinity', '.inf').replace('NaN', '.nan') : value
}

/** Whether YAML 1.1, where an exponent needs a sign and a dot before it, takes a number for text. */
export function isTextInOldYaml(value: string): boolean {
  return value.length > 2 && /e/i.test(value) && !/\.\d+[eE][-+]/.test(value)
}
