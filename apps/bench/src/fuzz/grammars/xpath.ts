import {families} from '@redata/xpath/internal'
import type {Grammar} from '../inputs.ts'

const words = (text: string): string[] => text.split(' ')

/** The rule that is most likely to give an argument of a type. */
function ruleFor(parameter: string): string {
  if (parameter.startsWith('function')) return '«function»'
  if (parameter.startsWith('xs:string')) return '«text»'
  if (/^(node|element)/.test(parameter)) return '«path»'
  return /^xs:(date|time|.*[dD]uration|QName)/.test(parameter) ? '«typed»' : '«literal»'
}

const calls = families.flat().flatMap(({name, parameters}) => {
  const required = parameters.filter((parameter) => !parameter.includes(' = '))
  return [parameters.map(ruleFor), required.map(ruleFor), parameters.map(() => '«argument»')].map(
    (rules) => `${name}(${rules.join(', ')})`
  )
})

export const xpath: Grammar = {
  start: ['«call»', '«call»', '«expression»'],
  expression: [
    ...['«primary»', '«path»', '«call»', '«primary» «operator» «expression»', '-«primary»'],
    ...['«path» «operator» «primary»', '«primary» «typeOperator»', '«primary» => string()'],
    'for $x in «expression», $y in «path» return «expression»',
    'let $x := «expression» return «expression»',
    'some $x in «expression» satisfies «expression»',
    'every $x in «path» satisfies «expression»',
    'if («expression») then «expression» else «expression»'
  ],
  operator: words(
    '+ - * div idiv mod = != < >= eq lt ge and or to || | except intersect is << ! ,'
  ),
  typeOperator: ['instance of «type»', 'treat as «type»', 'cast as «atom»', 'castable as «atom»?'],
  type: [
    ...['item()*', '«atom»', '«atom»+', '«kind»?', 'map(*)', 'array(«type»)', 'empty-sequence()'],
    ...['map(«atom», «type»)', 'function(*)', 'function(«type») as «type»', '(function(*))*']
  ],
  atom: words(
    'string integer decimal double float boolean date dateTime time duration dayTimeDuration gYear QName anyURI hexBinary base64Binary untypedAtomic byte NCName numeric'
  ).map((name) => `xs:${name}`),
  path: [
    '«step»',
    '/',
    '/«path»',
    '//«step»',
    '«step»/«path»',
    '«primary»//«step»',
    '«path»/«call»'
  ],
  step: ['«test»', '«axis»::«test»', '@«test»', '..', '«step»[«expression»]', '"c d"'],
  axis: words(
    'child descendant parent ancestor-or-self following preceding following-sibling preceding-sibling self attribute namespace descendant-or-self'
  ),
  test: ['*', 'a', 'b', 'r', 'k', 'div', 'p:c', '*:c', 'p:*', 'Q{urn:p}c', '«kind»'],
  kind: words(
    'node() text() comment() element() element(a) attribute(*) document-node() processing-instruction(pi)'
  ),
  primary: [
    ...['«literal»', '«literal»', '«text»', '«typed»', '(«expression»)', '«function»', '«call»'],
    ...['[«argument», «argument»]', 'array {«expression»}', 'map {«argument» : «argument»}'],
    ...['«primary»[«expression»]', '«primary»?*', '«primary»?1', '«primary»(«argument»)'],
    ...['«atom»(«argument»)', '«primary»?(«expression»)', '(: c :)«primary»']
  ],
  call: ['true()', ...calls],
  argument: ['«literal»', '«text»', '«text»', '«typed»', '«function»', '«path»', '«expression»'],
  function: [
    ...['abs#1', 'concat#2', 'true#0', 'substring(?, 2)', 'function($x) {«expression»}'],
    'function($x as «type», $y) as «type» {$x, $y}'
  ],
  literal: words(
    '1 0 2 -1 1.5 .5 1e0 -0e0 1e308 5e-324 99999999999999999999 -9007199254740993 () . $x (1,2,3) (0e0div0) (1e0div0) true() [] [1,(2,3)] map{} map{"a":1} /* //@* //a'
  ),
  text: [
    ...['', 'a', 'a b', "it''s", '😀', '12', '(a|b)+', '\\p{L}', '[a-z-[c]]', '$1', 'i', 'en', 'w'],
    ...['#,##0.00', '0.0e0', '[Y]-[MNn,3-3] [h]:[f]', '<a k="1"/>', '{"a":[1]}', 'p:c', '../a?b'],
    ...['__proto__', '2031-04-09', 'P1D', 'http://www.w3.org/2013/collation/UCA?strength=1']
  ].map((text) => `'${text}'`),
  typed: [
    ...['xs:date("2032-02-29")', 'xs:dateTime("-0001-12-31T24:00:00+14:00")', 'xs:float(1.1)'],
    ...['xs:time("01:02:03.5Z")', 'xs:dayTimeDuration("-PT1H")', 'xs:yearMonthDuration("P1Y")'],
    ...['xs:QName("xs:a")', 'xs:hexBinary("0F")', 'map{"method":"json"}', 'map{"indent":true()}']
  ]
}
