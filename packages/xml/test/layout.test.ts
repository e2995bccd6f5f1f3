import {readEvents, writeEvents} from '@redata/core'
import {describe, expect, test} from 'vitest'
import {collect, inChunks} from '../../../test/support/trees.ts'
import {fromXml, toXml, xmlFormat} from '../src/index.ts'

const whole = async (text, options) => toXml(fromXml(text), {reformat: true, ...options})

async function streamed(text, options) {
  const events = readEvents(inChunks(text, 1000), {from: xmlFormat})
  return (await collect(writeEvents(events, {to: xmlFormat, ...options}))).join('')
}

describe.each([
  ['a whole tree', whole],
  ['a stream', streamed]
])('%s', (_, rewrite) => {
  const loose = '<a>\n\t<b> <c></c> </b><!--x-->\n\n<?go?><d>x</d></a>'

  test('has the space between tags replaced', async () => {
    expect(await rewrite(loose, {indent: 1})).toBe(
      '<a>\n <b>\n  <c/>\n </b>\n <!--x-->\n <?go?>\n <d>x</d>\n</a>\n'
    )
  })

  test('is minified', async () => {
    expect(await rewrite(loose, {indent: 0})).toBe('<a><b><c/></b><!--x--><?go?><d>x</d></a>\n')
  })

  test.each([
    '<p> \n </p>',
    '<p>&#13;</p>',
    '<p><b>a</b>\n<i>b</i> c</p>',
    '<p><b>a</b> <i>b</i></p>',
    '<p><q>\n<b/><i/></q>last</p>',
    '<p>first<q>\n<b/><i/></q></p>',
    '<p>\n<b/>\n<![CDATA[ ]]>\n</p>',
    '<p xml:space="preserve">\n<q><b/>\n</q></p>'
  ])('keeps %j as it is', async (content) => {
    expect(await rewrite(`<a>${content}<z/></a>`, {})).toBe(`<a>\n  ${content}\n  <z/>\n</a>\n`)
    expect(await rewrite(`<a>${content}</a>`, {indent: 0})).toBe(`<a>${content}</a>\n`)
  })
})

test('text that comes past what a stream holds back is exact, with a warning', async () => {
  const text = `<a>${'<b/>'.repeat(30_000)} late <c><d/></c></a>`
  const ruleIds = []
  const onMessage = (message) => ruleIds.push(message.ruleId)
  expect(await whole(text, {onMessage})).toBe(`${text}\n`)
  expect(await streamed(text, {onMessage})).toBe(
    `<a>${'\n  <b/>'.repeat(30_000)} late <c><d/></c></a>\n`
  )
  expect(ruleIds).toEqual(['late-text'])
})
