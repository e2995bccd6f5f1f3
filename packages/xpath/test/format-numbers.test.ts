import {describe, expect, test} from 'vitest'
import {failure, valuesOf} from './expressions.ts'

function format(name: string, value: string, picture: string): unknown {
  return valuesOf(`${name}(${value}, $picture)`, undefined, {variables: {picture}})[0]
}

describe('format-integer', () => {
  test.each([
    ['-7', '000', '-007'],
    ['9007199254740993', '#,##0', '9,007,199,254,740,993'],
    ['98765432', '#,##,##0', '987,65,432'],
    ['305', '०', '३०५'],
    ['42', '𝟙', '𝟜𝟚'],
    ['703', 'A', 'AAA'],
    ['1994', 'i', 'mcmxciv'],
    ['0', 'I', '0'],
    ['1000000', 'I', '1000000'],
    ['112', '1;o', '112th'],
    ['23', '1;o', '23rd'],
    ['2000341', 'w', 'two million three hundred and forty-one'],
    ['1012', 'Ww;o', 'One Thousand and Twelfth'],
    ['90', 'W;o', 'NINETIETH'],
    [`1${'0'.repeat(36)}`, 'w', `1${'0'.repeat(36)}`],
    ['8', 'unknown', '8'],
    ['()', '1', '']
  ])('writes %s by %s', (value, picture, expected) => {
    expect(format('format-integer', value, picture)).toBe(expected)
  })

  test.each(['', '00#', '0,', ',0', '0,,0', '0x', '0०', '1;x'])('refuses %j', (picture) => {
    expect(() => format('format-integer', '1', picture)).toThrow(failure('FODF1310'))
  })
})

describe('format-number', () => {
  test.each([
    ['1234567.891', '$#,##0.00', '$1,234,567.89'],
    ['9007199254740993.25', '0.0', '9007199254740993.2'],
    ['0.135', '0.00', '0.14'],
    ['-8', '0.0;(0.0)', '(8.0)'],
    ['-8', '0 m', '-8 m'],
    ['-0e0', '0', '-0'],
    ['0.0725', '0.#%', '7.2%'],
    ['0.5', '0‰', '500‰'],
    ['0.75', '#.##', '.75'],
    ['0.4', '#', '0'],
    ['3.14159265', '0.000,000,#', '3.141,592,6'],
    ['xs:float(0.1)', '0.############', '0.1'],
    ['2e22', '0', '20000000000000000000000'],
    ['299792458', '0.00e00', '3.00e08'],
    ['0.00047', '00.0e0 metres', '47.0e-5 metres'],
    ['47', '#e0', '0.5e2'],
    ["xs:double('-INF')", '0 m', '-Infinity m'],
    ['()', '0 m', 'NaN']
  ])('writes %s by %s', (value, picture, expected) => {
    expect(format('format-number', value, picture)).toBe(expected)
  })

  test.each(['', 'm', '0;0;0', '0.0.0', '0#', '.#0', '0 0', '0,.0', '0%%', '0e0%', '0e#'])(
    'refuses %j',
    (picture) => {
      expect(() => format('format-number', '1', picture)).toThrow(failure('FODF1310'))
    }
  )

  test('has no named decimal formats', () => {
    expect(() => valuesOf("format-number(1, '0', 'euro')")).toThrow(failure('FODF1280'))
  })
})
