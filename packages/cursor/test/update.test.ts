import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {failureOf} from '../../../test/support/trees.ts'
import {Cursor, commentsOf, setComment, update} from '../src/index.ts'

function updated(text, change, from = 'yaml') {
  const cursor = Cursor.open(text, {from})
  update(cursor, change)
  return cursor.stringify()
}

describe('update', () => {
  test('gives real values, and changes only what differs', () => {
    const text = 'on: false # off\nprice: 1.50\nid: 0x1F\nzones: [a,  b]\nold: 1\n'
    const result = updated(text, (data) => {
      if (data.on || data.missing) throw new Error('Both are falsy')
      data.on = data.zones.includes('a') && data.price === 1.5
      data.zones.push('c')
      data.note = {type: 'text', value: 'hi'}
      delete data.old
    })
    expect(result).toBe(
      'on: true # off\nprice: 1.50\nid: 0x1F\nzones: [a,  b,  c]\nnote:\n  type: text\n  value: hi\n'
    )
  })

  test.each([
    [(list) => list.shift(), '- a # A\n- b # B\n'],
    [(list) => list.sort(), '- a # A\n- b # B\n- c # C\n'],
    [(list) => list.splice(1, 0, 'x'), '- c # C\n- x\n- a # A\n- b # B\n'],
    [(list) => list.splice(1, 1, 'x'), '- c # C\n- x # A\n- b # B\n']
  ])('lets comments follow their entries: %s', (change, expected) => {
    expect(updated('- c # C\n- a # A\n- b # B\n', change)).toBe(expected)
  })

  test('changes markup in its own shape', () => {
    const text = '<r v="1"><!--c--><m>a</m><m>b</m></r>'
    function change({r}) {
      r['@v'] = 2
      r.m.unshift('z')
    }
    expect(updated(text, change, 'xml')).toBe('<r v="2"><!--c--><m>z</m><m>a</m><m>b</m></r>')
  })

  test.each(['json', 'yaml', 'toml'])('leads from any data to any other in %s', (to) => {
    const {record} = fc.letrec((tie) => ({
      value: fc.oneof(
        {maxDepth: 3},
        fc.nat(2),
        fc.array(tie('value'), {maxLength: 4}),
        tie('record')
      ),
      record: fc.dictionary(fc.constantFrom('a', 'b', '0'), tie('value'), {noNullPrototype: true})
    }))
    const property = fc.property(record, record, (before, after) => {
      const text = Cursor.open().set({top: before}).stringify({to})
      const result = updated(text, (data) => Object.assign(data, {top: after}), to)
      expect(Cursor.open(result, {from: to}).toJs()).toEqual({top: after})
    })
    fc.assert(property, {seed: 1, numRuns: 150})
  })

  test('leads from any list of elements to any other', () => {
    const list = fc.array(fc.constantFrom('a', 'b', 'c', 'd'), {minLength: 2, maxLength: 5})
    const property = fc.property(list, list, (before, after) => {
      const text = `<r>${before.map((each) => `<m>${each}</m>`).join('')}</r>`
      const result = updated(text, ({r}) => Object.assign(r, {m: after}), 'xml')
      expect(Cursor.open(result).toJs()).toEqual({r: {m: after}})
    })
    fc.assert(property, {seed: 1, numRuns: 100})
  })

  test('changes nothing if a part fails', () => {
    const cursor = Cursor.open('<r><a>1</a></r>')
    function change(data) {
      data.r.a = 2
      delete data.r
    }
    expect(failureOf(() => update(cursor, change)).fatal).toBe(true)
    expect(cursor.stringify()).toBe('<r><a>1</a></r>')
  })

  test('refuses what it could not follow', () => {
    const cursor = Cursor.open('{"a": 1}')
    expect(failureOf(() => update(cursor.get('a'), () => 2)).ruleId).toBe('invalid-option')
    expect(failureOf(() => update(cursor, async () => {})).ruleId).toBe('invalid-option')
  })
})

describe('comments', () => {
  test.each([
    ['yaml', 'r:\n  # above\n  k: v # old\n', 'r:\n  # above\n  k: v # new\n'],
    ['toml', '[r]\n# above\nk = "v" # old\n', '[r]\n# above\nk = "v" # new\n'],
    [
      'xml',
      '<r>\n<!-- above -->\n<k/> <!-- old -->\n</r>',
      '<r>\n<!-- above -->\n<k/> <!-- new -->\n</r>'
    ]
  ])('are read, replaced and removed in %s', (from, text, expected) => {
    const top = Cursor.open(text, {from})
    const key = top.get('r', 'k')
    expect(commentsOf(key)).toEqual(['above', 'old'])
    setComment(key, 'new')
    expect(top.stringify()).toBe(expected)
    setComment(key, '')
    expect(commentsOf(key)).toEqual(['above'])
  })

  test('need a place that exists', () => {
    const missing = Cursor.open('a: 1').get('b')
    expect(commentsOf(missing)).toEqual([])
    expect(failureOf(() => setComment(missing, 'x')).ruleId).toBe('invalid-target')
  })
})
