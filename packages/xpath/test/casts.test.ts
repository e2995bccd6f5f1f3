import {describe, expect, test} from 'vitest'
import {outcome} from './expressions.ts'

describe('casts', () => {
  test.each([
    [
      "xs:integer(' +042 '), xs:decimal('.50'), xs:double('+INF'), xs:boolean('0')",
      '42 0.5 INF false'
    ],
    [
      'xs:integer(-7.9), xs:integer(1e21), xs:decimal(0.375e0), xs:boolean(0.0)',
      '-7 1000000000000000000000 0.375 false'
    ],
    ["xs:token('  a   b '), xs:language('en-GB'), count(xs:NMTOKENS('1 two'))", 'a b en-GB 2'],
    ["xs:base64Binary(xs:hexBinary('6869')), xs:hexBinary(xs:base64Binary('aG k='))", 'aGk= 6869'],
    ["xs:gMonthDay(xs:dateTime('2031-07-09T10:00:00+02:00'))", '--07-09+02:00'],
    [
      "xs:yearMonthDuration(xs:duration('P14M3D')), xs:dayTimeDuration('-PT3661.5S')",
      'P1Y2M -PT1H1M1.5S'
    ],
    ["namespace-uri-from-QName(xs:QName('xml:lang'))", 'http://www.w3.org/XML/1998/namespace']
  ])('%s gives %s', (expression, expected) => {
    expect(outcome(expression)).toBe(expected)
  })
})

describe('casts that fail', () => {
  test.each([
    ['xs:byte(128)', 'FORG0001'],
    ["xs:decimal('1e3')", 'FORG0001'],
    ["xs:NCName('a:b')", 'FORG0001'],
    ["xs:base64Binary('aGl=')", 'FORG0001'],
    ["xs:date('2100-02-29')", 'FORG0001'],
    ["xs:duration('P1YT')", 'FORG0001'],
    ["xs:dateTimeStamp(xs:dateTime('2031-07-09T10:00:00'))", 'FORG0001'],
    ["xs:integer(xs:double('NaN'))", 'FOCA0002'],
    ["xs:integer(string-join((1 to 20000) ! '9'))", 'FOCA0003'],
    ["xs:QName('nobody:home')", 'FONS0004'],
    ['xs:date(20310709)', 'XPTY0004']
  ])('%s gives %s', (expression, expected) => {
    expect(outcome(expression)).toBe(expected)
  })
})
