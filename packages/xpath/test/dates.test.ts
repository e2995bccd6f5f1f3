import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {civilFromDays, daysFromCivil} from '../src/atomic/calendar.ts'
import {outcome} from './expressions.ts'

describe('dates, times and durations', () => {
  test.each([
    ["xs:date('2032-01-31') + xs:yearMonthDuration('P1M')", '2032-02-29'],
    [
      "xs:dateTime('0001-01-01T00:00:00') - xs:dayTimeDuration('PT0.25S')",
      '0000-12-31T23:59:59.75'
    ],
    ["xs:dateTime('2031-12-31T24:00:00'), xs:time('24:00:00')", '2032-01-01T00:00:00 00:00:00'],
    ["xs:time('23:30:00Z') + xs:dayTimeDuration('P9DT1H')", '00:30:00Z'],
    ["xs:date('2031-03-01Z') - xs:date('2031-02-01+06:00')", 'P28DT6H'],
    ["xs:yearMonthDuration('P1Y') div 8, xs:dayTimeDuration('PT10S') * 0.1e0", 'P2M PT1S'],
    [
      "xs:time('12:00:00+01:00') eq xs:time('11:00:00Z'), xs:duration('P1D') eq xs:duration('PT24H')",
      'true true'
    ],
    [
      "adjust-dateTime-to-timezone(xs:dateTime('2031-01-01T01:00:00Z'), xs:dayTimeDuration('-PT3H30M'))",
      '2030-12-31T21:30:00-03:30'
    ],
    ["adjust-date-to-timezone(xs:date('2031-01-01Z'), ())", '2031-01-01'],
    ["dateTime(xs:date('2031-05-06'), xs:time('07:08:09Z'))", '2031-05-06T07:08:09Z'],
    [
      "xs:duration('-P1DT26H5.5S') ! (days-from-duration(.), hours-from-duration(.), seconds-from-duration(.))",
      '-2 -2 -5.5'
    ],
    [
      "xs:date('2031-05-06-05:00') ! (year-from-date(.), day-from-date(.), timezone-from-date(.))",
      '2031 6 -PT5H'
    ],
    ['current-date() eq xs:date(current-dateTime())', 'true'],
    ["xs:duration('P1M') lt xs:duration('P40D')", 'XPTY0004'],
    ["xs:date('2031-01-01') + xs:dayTimeDuration('P99999999999999D')", 'FODT0001'],
    ["xs:dayTimeDuration('P1D') div 0", 'FODT0002'],
    ["adjust-time-to-timezone(xs:time('01:00:00'), xs:dayTimeDuration('PT15H'))", 'FODT0003']
  ])('%s gives %s', (expression, expected) => {
    expect(outcome(expression)).toBe(expected)
  })
})

test('the calendar agrees with Date', () => {
  fc.assert(
    fc.property(fc.integer({min: -1e8, max: 1e8}), (days) => {
      const date = new Date(days * 86_400_000)
      const civil = {
        year: date.getUTCFullYear(),
        month: date.getUTCMonth() + 1,
        day: date.getUTCDate()
      }
      expect(civilFromDays(days)).toEqual(civil)
      expect(daysFromCivil(civil.year, civil.month, civil.day)).toBe(days)
    }),
    {seed: 1, numRuns: 2000}
  )
})
