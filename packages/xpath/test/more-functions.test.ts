// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the shell's, for `envsubst`
import {fromJson} from '@redata/json'
import {fromXml} from '@redata/xml'
import {fromYaml} from '@redata/yaml'
import {expect, test} from 'vitest'
import {evaluate} from '../src/index.ts'
import {outcome, valuesOf} from './expressions.ts'

const values = fromYaml(`
base: &b {x: 1, "@id": 2}
# About use
use: # inside
  <<: *b
  y: [] # none
one: [abc] # one
inf: .inf
rows: [{k: {a: 1, b: 2}}, {k: {b: 2.0, a: 1}}, {k: "12"}, {k: 12}, {k: null}, {}]
`)

test.each([
  ['keys(/use)', 'x @id y'],
  ['/use => keys() => count()', '3'],
  ['keys(/one), keys(/inf), keys(/missing)', '1'],
  ['length(/one), length(/one[1]), length(/use/y), length(/missing)', '1 3 0 0'],
  [
    '(/use, /inf) ! type(), type(/one), type([]), type(true())',
    'object number array array boolean'
  ],
  ['entries(/use) ! type(?value)', 'number number array'],
  ['entries(map {"a": (1, 2)})?value', '1 2'],
  ['length(/rows[true()])', 'XPTY0004'],
  ['length(true())', 'XPTY0004'],
  ['group-by(/rows, function($r) {$r/k}) ! length(.)', '2 1 1 2'],
  ['group-by((1, 2, 1.0)) ! length(.)', '2 1'],
  ['comments(/use), comments(/use/y), comments(/one), comments(/inf)', 'About use inside none one'],
  [
    'base64-encode("é😀"), base64-decode("w6nw\nn5iA"), base64-decode("Pz8_fg")',
    'w6nwn5iA é😀 ???~'
  ],
  ['base64-decode("a*")', 'FORG0001'],
  ['base64-decode("/w==")', 'FORG0001'],
  ['parse-yaml("a")', 'FODC0006']
])('%s gives %s', (expression, expected) => {
  expect(outcome(expression, values)).toBe(expected)
})

test.each([
  ['keys(.), keys(/r)', 'r @id a b c'],
  ['entries(/r) ! type(?value)', 'string array null object'],
  ['length(/r/a[1]), keys(/r/c)', '2 @k #text'],
  ['/r/* ! string-join(comments(.), "+")', 'above+beside  last ']
])('%s gives %s in markup', (expression, expected) => {
  const text = `<r id="1">
    <!-- above -->
    <a>é😀</a> <!-- beside -->
    <a/>
    <b/><!-- last -->
    <c k="">t</c></r>`
  expect(outcome(expression, fromXml(text))).toBe(expected)
})

test.each([
  ['$A-${A}x $$A $1 ${{ a.b }}', '$B-$Bx $A $1 ${{ a.b }}'],
  ['${NO:-${A}.} ${EMPTY:-d} ${EMPTY-d}|${A:+y}${NO:+y}', '$B. d |y'],
  ['${NO:?set it}', 'unset-variable'],
  ['${NO:-open', 'FORG0001']
])('envsubst makes %s into %s', (text, expected) => {
  const options = {environment: {A: '$B', B: 'b', EMPTY: ''}, variables: {text}}
  expect(outcome('envsubst($text)', undefined, options)).toBe(expected)
})

test('envsubst warns once of each variable that is unset', () => {
  const reasons: string[] = []
  const items = valuesOf('envsubst("<$A$A$B>")', undefined, {
    onMessage: ({reason}) => reasons.push(reason)
  })
  expect(items).toEqual(['<>'])
  expect(reasons).toEqual([expect.stringContaining('`A`'), expect.stringContaining('`B`')])
})

test('the caller gives the name of the file, and the reader of YAML', () => {
  const options = {filename: 'a.json', functions: {'parse-yaml': fromYaml}}
  const tree = fromJson('{"t": "p: 1"}')
  expect(valuesOf('file-name(), 1 ! file-name(), parse-yaml(t)/p', tree, options)).toEqual([
    'a.json',
    'a.json',
    1
  ])
})

test.each(
  'keys entries group-by type length base64-encode base64-decode parse-yaml envsubst comments file-name'.split(
    ' '
  )
)('%s is not standard, and yields to a function of its name', (name) => {
  expect(() => evaluate(`${name}(())`, undefined, {standard: true})).toThrow('in standard XPath')
  const functions = {[name]: (entry: string) => `own ${entry}`}
  expect(valuesOf(`${name}(/one)`, values, {functions})).toEqual(['own abc'])
})
