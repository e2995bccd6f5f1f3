import {expect, test} from 'vitest'
import {output, redata} from './support.ts'

const junit = '<testsuite><testcase name="a"/><testcase name="b"><failure/></testcase></testsuite>'
const plist =
  '<plist><dict><key>A</key><string>1</string><key>B</key><string>2</string></dict></plist>'
const stream =
  'kind: Pod\nspec:\n  containers:\n    - image: a:1\n---\nkind: Job\nspec:\n  image: b:2\n'
const starts =
  '{"response":{"data":[{"start":1,"subjects":["A"]},{"start":3,"subjects":["B"]},{"start":2,"subjects":["C"]}]}}'

test.each([
  [['//testcase[failure]/@name'], junit, 'b\n'],
  [['//key[. = "B"]/following-sibling::*[1]'], plist, '2\n'],
  [['//image'], stream, 'a:1\nb:2\n'],
  [['sort(//data[start > 1.3], (), function($d) {$d/start})[1]/subjects'], starts, 'C\n'],
  [['/spec'], stream, 'containers:\n  - image: a:1\n---\nimage: b:2\n'],
  [['/a/*'], '<a><b> x </b><b xml:space="preserve"> y </b><b/></a>', 'x\n y \n\n'],
  [['/a', '-t', 'jsonl'], '{"a": ["x"]}', '["x"]\n'],
  [['/a'], '{"a": [null, "x"]}', 'null\nx\n'],
  [['/root/a/@type', '-m', 'dotnet'], '{"a": 1}', 'number\n'],
  [['count(/item)', '--slurp'], '{"a": 1}', '1\n'],
  [['/item/a/b', '--slurp'], '<a><b>1</b></a>', '1\n'],
  [['/a[. > $n]', '--var', 'n=50'], '{"a": [9, 240]}', '240\n'],
  [['$v', '--var', "v=') or ('=", '-f', 'json'], '1', "') or ('=\n"],
  [['/p:a', '--ns', 'p=urn:a', '--standard'], '<a xmlns="urn:a">x</a>', 'x\n'],
  [['id', '--records', '/a/b'], '<a><b><id>1</id></b><b><id>2</id></b></a>', '1\n2\n'],
  [['id', '--records', '/a/b'], '{"a": {"b": [{"id": 1}, {"id": 2}]}}', '1\n2\n']
])('query %j', async (args, input, expected) => {
  expect(await output(['query', ...args], input)).toBe(expected)
})

test.each(['json', 'xml', 'yaml'])('a message gives the same answers as %s', async (format) => {
  const message = '{"message": {"form": "tax", "status": 2, "fields": {"a": "x", "b": true}}}'
  const text = await output(['convert', '-t', format], message)
  expect(await output(['query', '//form, //status, //fields/*'], text)).toBe('tax\n2\nx\ntrue\n')
})

test('drops repeated names from JSON Lines, and numbers the rest', async () => {
  const lines = '{"ItemName":"a","Id":7}\n{"ItemName":"a","Id":8}\n{"ItemName":"b","Id":9}\n'
  const expression = 'distinct-values(/item/ItemName) ! map {"ItemName": ., "Id": position()}'
  expect(await output(['query', expression, '--slurp'], lines)).toBe(
    '{"ItemName":"a","Id":1}\n{"ItemName":"b","Id":2}\n'
  )
})

test.each([
  [['/b'], 1],
  [['/a'], 0],
  [['/a', '-e'], 1],
  [['1 = 2', '-e'], 1],
  [['1 = 1', '-e'], 0],
  [['/a['], 2]
])('query %j exits with %i', async (args, status) => {
  expect((await redata(['query', ...args], '{"a": false}')).status).toBe(status)
})

test('paths spells each leaf on one line', async () => {
  expect(await output(['paths'], '{"a b": ["1\\n", 1.0], "c": {}, "d": null}')).toBe(
    '/"a b"[1] = "1\\n"\n/"a b"[2] = 1.0\n/c = {}\n/d = null\n'
  )
})

test('in a stream, each path selects its leaf alone, for query and for set', async () => {
  const text = 'a: 1\n---\na: 2\n---\n3\n'
  const lines = (await output(['paths'], text)).trim().split('\n')
  expect(lines).toHaveLength(3)
  for (const [path = '', value = ''] of lines.map((line) => line.split(' = '))) {
    expect(await output(['query', path], text)).toBe(`${value}\n`)
    expect(await output(['set', path, '9'], text)).toBe(text.replace(value, '9'))
  }
})

test.each([
  ['', 'null'],
  ['a', '"a"'],
  ['a<b/>', '{"b":null,"#text":"a"}']
])('the fragment "%s" in a map gives what the content of an element does', async (xml, json) => {
  const query = `map {'k': parse-xml-fragment('${xml}')}`
  expect(await output(['query', query, '--indent', '0', '-q'], '{}')).toBe(`{"k":${json}}\n`)
})
