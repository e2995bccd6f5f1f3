import {expect, test} from 'vitest'
import {failureOf} from '../../../test/support/trees.ts'
import {fromJson, jsonlFormat, load, toJson} from '../../json/src/index.ts'
import {fromToml} from '../../toml/src/index.ts'
import {fromXml} from '../../xml/src/index.ts'
import {fromYaml} from '../../yaml/src/index.ts'
import {readRecords} from '../src/index.ts'
import {eachNode} from '../src/internal.ts'

const mark = '\ufeff'

test.each([
  [fromJson, '{"a": [1, {"b": 2}], // c\r\n\r\n "d": "😀", "e":\n3}\n'],
  [fromYaml, '# top\na:\n  - 1 # one\n  - |\n    text\r\n? [k]\n: 2\n---\nb: 1'],
  [fromToml, 'a.x = 1\nb = 2\na.y = [\n3, 4]\n[t]\nc = 5'],
  [fromXml, '<a x="1"\r y="2">\n<b/>t\r\n<!--c--></a>']
])('each position is where its offset is: %#', (read, text) => {
  function pointAt(offset, skipped) {
    const lines = text.slice(0, offset).split(/\r\n|[\r\n]/)
    return {line: lines.length, column: lines.at(-1).length + 1, offset: offset + skipped}
  }

  for (const [input, skipped] of [
    [text, 0],
    [mark + text, 1],
    [Buffer.from(mark + text), 0]
  ]) {
    eachNode(read(input, {position: true}), ({start, end, position}) => {
      expect(position).toEqual({start: pointAt(start, skipped), end: pointAt(end, skipped)})
    })
  }
})

test('the offset of a message counts the byte order mark of a string', () => {
  const places = [fromJson, load].map((read) => failureOf(() => read(`${mark}[1 2]`)).place)
  toJson(fromYaml(`${mark}a: !T x`), {onMessage: ({place}) => places.push(place)})
  expect(places.map((place) => place.start ?? place)).toEqual(
    Array(3).fill({line: 1, column: 4, offset: 4})
  )
})

test('so do the positions of a stream, long after its start', async () => {
  const text = mark + Array.from({length: 9000}, (_, index) => `${index}\n`).join('')
  const wrong = []
  let count = 0
  for await (const record of readRecords(text, {from: jsonlFormat, position: true})) {
    const {value, position} = record.children[0].children[0]
    if (text.slice(position.start.offset, position.end.offset) !== value) wrong.push(value)
    count++
  }
  expect([count, wrong]).toEqual([9000, []])
})
