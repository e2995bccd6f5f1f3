import {describe, expect, test} from 'vitest'
import {failure, valuesOf} from './expressions.ts'

function run(expression: string): unknown {
  return valuesOf(expression)[0]
}

describe('format-dateTime', () => {
  const moment = "xs:dateTime('2021-01-03T00:04:09.0786-03:30')"

  test.each([
    ['[FNn], [D1o] [MNn] [Y]', 'Sunday, 3rd January 2021'],
    ['[FN,*-3] [Dwo] [Mn,3-4] [Y01]', 'SUN third jan 21'],
    ['[MNn,9]|[YI]|[D,3]', 'January  |MMXXI|003'],
    ['[d] [W] [w] [F1]', '3 53 5 7'],
    ['[h]:[m]:[s] [PN] [EN]', '12:04:09 AM AD'],
    ['[f] [f001] [f,6] [f0#]', '0786 078 078600 07'],
    ['[Z] [z] [Z0000] [Z0] [ZZ]', '-03:30 GMT-03:30 -0330 -3:30 -03:30'],
    ['[[[ H 01 ]]]', '[00]']
  ])('writes %s', (picture, expected) => {
    expect(run(`format-dateTime(${moment}, '${picture}')`)).toBe(expected)
  })

  test.each(['[', 'Y]', '[]', '[Q]', '[Y,0]', '[Y,3-2]', '[Y,99999999999]', '[D0#]', '[f#0]'])(
    'refuses %s',
    (picture) => {
      expect(() => run(`format-dateTime(${moment}, '${picture}')`)).toThrow(failure('FOFD1340'))
    }
  )

  test.each([
    ['2021-07-01T23:30:00Z', 'Europe/Oslo', '2 01:30 +02:00 CEST'],
    ['2021-01-01T03:00:00+01:00', 'America/Chicago', '31 20:00 -06:00 CST'],
    ['2021-01-01T03:00:00Z', 'Asia/Kathmandu', '1 08:45 +05:45 +05:45'],
    ['2021-01-01T03:00:00Z', 'Middle/Earth', '1 03:00 +00:00 +00:00'],
    ['2021-01-01T03:00:00', 'Europe/Oslo', '1 03:00  ']
  ])('moves %s to %s', (value, place, expected) => {
    const picture = '[D] [H01]:[m] [Z] [ZN]'
    expect(run(`format-dateTime(xs:dateTime('${value}'), '${picture}', (), (), '${place}')`)).toBe(
      expected
    )
  })

  test('says so when it falls back on its own language and calendar', () => {
    expect(run(`format-dateTime(${moment}, '[MNn]', 'fi', 'AH', ())`)).toBe(
      '[Language: en][Calendar: AD]January'
    )
    expect(run(`format-dateTime(${moment}, '[MNn]', 'en-GB', 'ISO', ())`)).toBe('January')
    expect(() => run(`format-dateTime(${moment}, '', (), 'lunar', ())`)).toThrow(
      failure('FOFD1340')
    )
  })
})

test('format-time writes military and traditional zones', () => {
  expect(run("format-time(xs:time('10:00:00-05:00'), '[ZZ]')")).toBe('R')
  expect(run("format-time(xs:time('10:00:00Z'), '[Z00:00t]')")).toBe('Z')
})

test('a date has no hours, and a time no year', () => {
  expect(() => run("format-date(xs:date('2021-01-03'), '[H]')")).toThrow(failure('FOFD1350'))
  expect(() => run("format-time(xs:time('10:00:00'), '[Y]')")).toThrow(failure('FOFD1350'))
})

describe('parse-ietf-date', () => {
  test.each([
    ['Thu, 29 Feb 2024 08:05:59 GMT', '2024-02-29T08:05:59Z'],
    ['sunday, 6-nov-94 8:49 pdt', '1994-11-06T08:49:00-07:00'],
    ['Mon Mar  1 23:00:00.5 +530 (UT) 2021', '2021-03-01T23:00:00.5+05:30'],
    ['31 Dec 2020 24:00', '2021-01-01T00:00:00Z']
  ])('reads %s', (text, expected) => {
    expect(run(`string(parse-ietf-date('${text}'))`)).toBe(expected)
  })

  test.each(['yesterday', '31 Apr 2021 10:00', '1 Apr 2021 10:00 +1500', '1 Apr 2021'])(
    'refuses %s',
    (text) => {
      expect(() => run(`parse-ietf-date('${text}')`)).toThrow(failure('FORG0010'))
    }
  )
})
