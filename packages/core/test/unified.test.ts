import {unified} from 'unified'
import {select} from 'unist-util-select'
import {VFile} from 'vfile'
import {expect, test, vi} from 'vitest'
import {failureOf} from '../../../test/support/trees.ts'
import {jsonlParse, jsonlStringify, jsonParse, jsonStringify} from '../../json/src/index.ts'
import {xmlParse, xmlStringify} from '../../xml/src/index.ts'
import {xpathEdit, xpathSelect} from '../../xpath/src/index.ts'
import {yamlParse} from '../../yaml/src/index.ts'
import {applyMapping, asStep, compact} from '../src/index.ts'

test('puts warnings and notes on the file', async () => {
  const onMessage = vi.fn()
  const file = await unified()
    .use(yamlParse)
    .use(jsonStringify, {indent: 0, onMessage})
    .process({path: 'in.yaml', value: '# c\na: !T x'})
  expect(file.value).toBe('{"a":"x"}\n')
  expect(file.messages.map(({name, ruleId, fatal}) => [name, ruleId, fatal]).sort()).toEqual([
    ['in.yaml:1:1-1:4', 'comment-dropped', undefined],
    ['in.yaml:2:4-2:8', 'tag-dropped', false]
  ])
  expect(onMessage).toHaveBeenCalledTimes(2)
})

test('puts an error on the file, and throws it', () => {
  const file = new VFile({path: 'in.json', value: '[1 2]'})
  const error = failureOf(() => unified().use(jsonParse).use(xmlStringify).processSync(file))
  expect(file.messages).toEqual([error])
  expect(error).toMatchObject({file: 'in.json', fatal: true, column: 4})
})

test('adds positions, to attributes too, unless told not to', () => {
  const [element] = unified().use(xmlParse).parse('<a\n b="1"/>').children[0].children
  expect(element.attributes[0].position).toEqual({
    start: {line: 2, column: 2, offset: 4},
    end: {line: 2, column: 7, offset: 9}
  })
  expect(unified().use(xmlParse, {position: false}).parse('<a/>').position).toBeUndefined()
})

test('decodes bytes itself, and gives bytes unless they would be UTF-8', () => {
  const processor = unified().use(xmlParse).use(xmlStringify)
  const latin = Uint8Array.from(
    Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>', 'latin1')
  )
  expect(processor.processSync(latin).value).toEqual(latin)
  expect(processor.processSync(Buffer.from('<a>é</a>')).value).toBe('<a>é</a>')
})

test("takes settings, which a plugin's own options beat", () => {
  const settings = {indent: 0, mapping: compact({inferTypes: true})}
  const run = (options) =>
    unified()
      .data('settings', settings)
      .use(xmlParse)
      .use(jsonStringify, options)
      .processSync('<a>1</a>').value
  expect([run(), run(null), run({indent: 1})]).toEqual([
    '{"a":1}\n',
    '{"a":1}\n',
    '{\n "a": 1\n}\n'
  ])
})

test('maps in a transformer, with the places of its losses', () => {
  const file = unified()
    .use(xmlParse)
    .use(applyMapping, {to: 'values'})
    .use(jsonlStringify)
    .processSync('\n<a><!--c--></a>')
  expect(file.value).toBe('{"a":null}\n')
  expect(file.messages).toMatchObject([{ruleId: 'comment-dropped', line: 2}])
})

test('stringifies a tree without its file', () => {
  const processor = unified().use(jsonlParse).use(jsonlStringify)
  expect(processor.stringify(processor.parse('[ 1 ]\n2'))).toBe('[ 1 ]\n2')
})

test('leaves the stack off an error on the file, which a reporter would print', () => {
  expect(failureOf(() => unified().use(jsonParse).parse('[1 2]')).stack).toBe('')
})

test("maps by the settings, which the plugin's own options beat", () => {
  const run = (own) =>
    unified()
      .data('settings', {mapping: compact({inferTypes: true})})
      .use(xmlParse)
      .use(applyMapping, {to: 'values', ...own})
      .use(jsonlStringify)
      .processSync('<a>1</a>').value
  expect([run(), run({mapping: compact()})]).toEqual(['{"a":1}\n', '{"a":"1"}\n'])
})

test.each([
  ['at once', []],
  ['after a query', [[xpathSelect, '/a']]],
  ['there and back', [asStep(applyMapping, {to: 'values'}), asStep(applyMapping, {to: 'markup'})]]
])('keeps positions through a mapping: %s', (_, before) => {
  const processor = unified().use(xmlParse).use(before).use(applyMapping, {to: 'values'})
  const tree = processor.runSync(processor.parse('<a>\n  <b>1</b>\n</a>'))
  expect(select('member[name=b]', tree).position).toEqual({
    start: {line: 2, column: 3, offset: 6},
    end: {line: 2, column: 11, offset: 14}
  })
})

test('runs one plugin as several steps, in their order', () => {
  const file = unified()
    .use(jsonParse)
    .use(asStep(xpathEdit, [{op: 'rename', path: '/a', name: 'b'}]))
    .use(asStep(xpathEdit, {edits: [{op: 'set', path: '/b', expr: '. + 1'}]}))
    .use(xpathEdit, [{op: 'set', path: '/b', expr: '. * 10'}])
    .use(jsonStringify)
    .processSync('{"a":  1}')
  expect(file.value).toBe('{"b":  20}')
})
