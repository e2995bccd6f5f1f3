import {PassThrough, Readable} from 'node:stream'
import {describe, expect, test, vi} from 'vitest'
import {collect, inChunks} from '../../../test/support/trees.ts'
import {fromJson, jsonFormat, jsonlFormat} from '../../json/src/index.ts'
import {toXml, xmlFormat} from '../../xml/src/index.ts'
import {yamlFormat} from '../../yaml/src/index.ts'
import {build, compact, fromJs, readEvents, readRecords, toJs, writeEvents} from '../src/index.ts'

const lines = {from: jsonlFormat}
const valuesOf = async (records) => (await collect(records)).map((record) => toJs(record))
const write = async (events, options) =>
  (await collect(writeEvents(events, {indent: 0, ...options}))).join('').trim()
const open = (node) => ({type: 'open', node})
const leaf = (node) => ({type: 'leaf', node})
const close = (node) => ({type: 'close', node})

/** Lines without end, and how far they were read. */
function endless() {
  const state = {pulled: 0, closed: false}
  function* generate() {
    try {
      for (;;) yield `${++state.pulled}\n`
    } finally {
      state.closed = true
    }
  }
  return [generate(), state]
}

describe('sources', () => {
  const chunks = ['1\n[', '2]\n']
  test.each([
    ['a string', () => chunks.join('')],
    ['bytes', () => Buffer.from(chunks.join(''))],
    ['a list', () => chunks],
    ['a Node stream', () => Readable.from(chunks.map((chunk) => Buffer.from(chunk)))],
    ['a web stream', () => new Blob(chunks).stream()]
  ])('may be %s', async (_, source) => {
    expect(await valuesOf(readRecords(source(), lines))).toEqual([1, [2]])
  })

  test.each([[null], [[1]], [{}]])('cannot be %j', async (source) => {
    await expect(collect(readRecords(source, lines))).rejects.toMatchObject({
      ruleId: 'invalid-input'
    })
  })

  test('are read no further than the consumer asks, and closed when it stops', async () => {
    const [source, state] = endless()
    const output = writeEvents(readEvents(source, lines), {to: jsonlFormat})
    for await (const text of output) if (text.includes('3')) break
    expect(state).toEqual({pulled: 3, closed: true})
  })

  test('are destroyed or cancelled when the consumer stops', async () => {
    const node = Readable.from(endless()[0])
    const cancel = vi.fn()
    const web = new ReadableStream({pull: (controller) => controller.enqueue('1\n'), cancel})
    for (const source of [node, web]) for await (const _ of readRecords(source, lines)) break
    expect(node.destroyed).toBe(true)
    expect(cancel).toHaveBeenCalledOnce()
  })

  test('pass on their own errors', async () => {
    const source = new PassThrough().destroy(new Error('Disk gone'))
    await expect(collect(readRecords(source, lines))).rejects.toThrow('Disk gone')
  })
})

describe('a signal', () => {
  const reason = new Error('Enough')

  test('ends a read that is waiting', async () => {
    const source = new PassThrough()
    const controller = new AbortController()
    const records = readRecords(source, {...lines, signal: controller.signal})
    source.write('1\n')
    expect(toJs((await records.next()).value)).toBe(1)
    const waiting = records.next()
    setImmediate(() => controller.abort(reason))
    await expect(waiting).rejects.toBe(reason)
    expect(source.destroyed).toBe(true)
  })

  test('that has aborted already ends the source too', async () => {
    const source = new PassThrough()
    const signal = AbortSignal.abort(reason)
    await expect(collect(readEvents(source, {...lines, signal}))).rejects.toBe(reason)
    expect(source.destroyed).toBe(true)
    await expect(write([leaf(build.null())], {to: jsonFormat, signal})).rejects.toBe(reason)
  })

  test('holds back records that are ready', async () => {
    const controller = new AbortController()
    const records = readRecords('1\n2\n', {...lines, signal: controller.signal})
    await records.next()
    controller.abort(reason)
    await expect(records.next()).rejects.toBe(reason)
  })
})

describe('records', () => {
  test.each([
    [jsonFormat, '{"a": [\r\n', '{"b": 1},\r\n', '{"b": ?}', 7, '/a'],
    [xmlFormat, '<r>\r\n', '<a>1</a>\r\n', '<a>1 & </a>', 6, '/r/a'],
    [yamlFormat, 'a:\r\n', '- b: 1\r\n', '- b: @', 6, '/a']
  ])(
    'of $name come before an error, which has its true place',
    async (from, head, row, bad, column, records) => {
      let count = 0
      const read = async () => {
        for await (const _ of readRecords(inChunks(head + row.repeat(3000) + bad, 101), {
          from,
          records
        }))
          count++
      }
      await expect(read()).rejects.toMatchObject({line: 3002, column})
      expect(count).toBe(3000)
    }
  )

  test('have true positions, far into one line', async () => {
    const options = {from: jsonFormat, records: '/item', position: true}
    const records = await collect(readRecords(inChunks(`[${'[1],'.repeat(999)}[2]]`, 7), options))
    expect(records.at(-1).children[0].position.start).toEqual({line: 1, column: 3998, offset: 3997})
  })

  test('keep the namespaces that they inherited', async () => {
    const text = '<r xmlns="urn:d" xmlns:p="urn:p"><p:a xmlns:q="urn:q"/><a xmlns=""/></r>'
    const records = await collect(readRecords(text, {from: xmlFormat, records: '/r/a'}))
    expect(records.map((record) => toXml(record).trim())).toEqual([
      '<p:a xmlns="urn:d" xmlns:p="urn:p" xmlns:q="urn:q"/>',
      '<a xmlns:p="urn:p" xmlns=""/>'
    ])
  })

  test('may nest, and come in document order', async () => {
    expect(
      await valuesOf(readRecords('{"a": {"a": [1, {"a": 2}]}}', {from: jsonFormat, records: '//a'}))
    ).toEqual([{a: [1, {a: 2}]}, 1, {a: 2}, 2])
  })

  test('report each kind of warning once', async () => {
    const onMessage = vi.fn()
    await collect(readRecords('{"a":1,"a":2}\n'.repeat(3), {...lines, onMessage}))
    expect(onMessage.mock.calls).toMatchObject([
      [{line: 1, reason: expect.stringContaining('3 times')}]
    ])
  })
})

describe('events', () => {
  test('come in document order, with offsets', async () => {
    const events = await collect(readEvents('{"a": 1}', {from: jsonFormat}))
    expect(events.map(({type, node}) => `${type} ${node.type}`).join()).toBe(
      'open document,open object,open member,leaf number,close member,close object,close document'
    )
    expect(events[4].node).toMatchObject({name: 'a', start: 1, end: 7})
  })

  test('go through a mapping on either side', async () => {
    const events = readEvents('{"a": {"@b": 1}}', {from: jsonFormat, mapping: compact()})
    expect(await write(events, {to: jsonFormat, mapping: compact({inferTypes: true})})).toBe(
      '{"a":{"@b":1}}'
    )
  })

  test('report a loss with its place, however long the mapping held it', async () => {
    const onMessage = vi.fn()
    const text = `<r>\ntext${'<!--c-->'.repeat(99)}<a/></r>`
    await collect(readEvents(inChunks(text, 9), {from: xmlFormat, mapping: compact(), onMessage}))
    expect(onMessage).toHaveBeenCalledWith(
      expect.objectContaining({ruleId: 'mixed-content', line: 1, column: 4})
    )
  })

  test('need no document, and a leaf may be a subtree', async () => {
    expect(
      await write([open(build.array()), leaf(fromJs({a: 1})), close(), leaf(build.null())], {
        to: jsonlFormat
      })
    ).toBe('[{"a":1}]\nnull')
    expect(await write([leaf(fromJson('1')), leaf(fromJson('2'))], {to: jsonlFormat})).toBe('1\n2')
    expect(
      await write([leaf(build.comment('c')), open(build.element('a')), close()], {to: xmlFormat})
    ).toMatch(/^<!--c-->\s*<a\/>$/)
  })

  test.each([
    ['a close too many', [close()], 'ill-nested'],
    ['a close too few', [open(build.array())], 'ill-nested'],
    ['the wrong close', [open(build.element('a')), close(build.element('b'))], 'ill-nested'],
    ['an empty document', [open(build.document([])), close()], 'ill-nested'],
    ['both vocabularies', [open(build.array()), leaf(build.text('a'))], 'ill-nested'],
    ['an unknown event', [{type: 'start', node: build.array()}], 'ill-nested'],
    ['no event', [null], 'ill-nested'],
    ['no iterable', undefined, 'invalid-input'],
    ['a value without its member', [open(build.object()), leaf(build.null())], 'invalid-tree'],
    [
      'a scalar that is opened',
      [open(build.element('a')), open(build.text('t')), close(), close()],
      'invalid-tree'
    ]
  ])('with %s are refused', async (_, events, ruleId) => {
    await expect(write(events, {to: jsonFormat})).rejects.toMatchObject({ruleId})
  })
})
