import {describe, expect, test} from 'vitest'
import {fromJson} from '../../json/src/index.ts'
import {fromXml} from '../../xml/src/index.ts'
import {fromYaml} from '../../yaml/src/index.ts'
import {build, compact, defineFormat, defineMapping, fromJs, toJs} from '../src/index.ts'
import {
  checkChunks,
  checkError,
  checkMapping,
  checkOffsets,
  checkRoundTrip
} from '../src/testing.ts'

const sample = 'one é😀 three'

/** A list of words, with each of its parts open to sabotage. */
function words({node = (word) => word, ...parts} = {}) {
  return defineFormat({
    name: 'words',
    extensions: [],
    vocabulary: 'values',
    read(text, context) {
      if (text.includes('!')) context.fail('shouting', 'Unexpected `!`', text.indexOf('!'))
      const found = [...text.matchAll(/\S+/g)].map(({0: value, index: start}) =>
        node({type: 'string', value, start, end: start + value.length}, text)
      )
      return build.array(found)
    },
    write: (tree) => toJs(tree).join(' '),
    ...parts
  })
}

/** A streaming reader of a list, from what it does with each chunk. */
function streaming(write) {
  return words({
    reader(out, context) {
      out.open(build.document([]))
      out.open(build.array())
      const state = {}
      return {
        write: (text) => write(text, out, context, state),
        end() {
          out.close()
          out.close()
        }
      }
    }
  })
}

test('a sound format passes every check', () => {
  for (const check of [checkRoundTrip, checkOffsets, checkChunks]) {
    expect(() => check(words(), sample)).not.toThrow()
  }
  const expected = {ruleId: 'shouting', line: 2, column: 2}
  expect(() => checkError(words(), 'a\nb!', expected)).not.toThrow()
})

describe('checkRoundTrip', () => {
  let reads = 0
  const commented = (word) => ({...word, comments: {after: [build.comment('hi')]}})

  test.each([
    [{write: (tree) => toJs(tree).join('')}, /other data: at \[1\], expected .*"one"/],
    [{write: (tree) => toJs(tree).slice(0, 2).join(' ')}, /at \[3\].* found the end of the array/],
    [{write: () => '!'}, /writes `!`, which it cannot read: shouting at 1:1.*quote or escape/],
    [{write: undefined}, /cannot write what it read: no-writer/],
    [{write: (tree) => tree.rows.join()}, /cannot write what it read: TypeError/],
    [{node: () => ({type: 'number', value: 1})}, /out of shape.*`build`/],
    [{node: (word) => ({...word, value: `${reads++}`})}, /differently a second time/],
    [{read: () => JSON.parse('[')}, /cannot read it: SyntaxError/],
    [
      {
        keeps: ['comments'],
        node: (word, text) => (text === sample ? commented(word) : word),
        write: (tree) => `${toJs(tree).join(' ')}\n`
      },
      /has other comments.*`keeps`/
    ],
    [
      {
        write(tree) {
          tree.children[0].children[0].children[0].value = 'x'
          return ''
        }
      },
      /changes the tree that it writes/
    ]
  ])('finds fault %#', (parts, message) => {
    expect(() => checkRoundTrip(words(parts), sample)).toThrow(message)
  })

  test('lets a number change its spelling, but not its value', () => {
    const format = words({node: ({value}) => build.number(value)})
    expect(() => checkRoundTrip(format, '1.50 1e3')).not.toThrow()
    expect(() => checkRoundTrip(format, '0.12345678901234567890')).toThrow(/other data/)
  })

  test('names the format and the sample, and keeps the cause', () => {
    expect(() => checkRoundTrip(words(), 'a\n!')).toThrow(
      expect.objectContaining({
        message: expect.stringMatching(/^The format words, given `a\\n!`, cannot read it/),
        cause: expect.objectContaining({ruleId: 'shouting'})
      })
    )
  })
})

test.each([
  [({value}) => build.string(value), /gives no node a `start`/],
  [(word) => ({...word, end: undefined}), /`one` at 0–undefined, which is no range/],
  [(word) => ({...word, end: word.end - 1}), /`one` at 0–2, where the text is `on`/],
  [(word) => ({...word, start: word.start + 1}), /where the text is `ne`/],
  [(word) => ({...word, start: 0}), /though the node before it ends at 3/],
  [(word) => ({...word, start: 4, end: 7}), /`one` at 4–7, where the text is `é😀`/],
  [(word) => ({...word, end: 99}), /outside its parent at 0–13/],
  [(word, text) => ({...word, end: Buffer.byteLength(text.slice(0, word.end))}), /UTF-16/],
  [(word) => ({...build.array([build.string(word.value)]), start: 1, end: 3}), /`one` at 1–3/]
])('checkOffsets finds fault %#', (node, message) => {
  expect(() => checkOffsets(words({node}), sample)).toThrow(message)
})

test.each([
  [
    (text, out) => {
      for (const word of text.match(/\S+/g) ?? []) out.leaf(build.string(word))
    },
    /differently in two chunks cut at 1: at \[1\].*"one".*"o".*Hold back/
  ],
  [
    (text, out) => {
      for (const {index} of text.matchAll(/ /g)) out.leaf({...build.null(), start: index})
    },
    /"start":3.*"start":2.*count offsets across chunks/
  ],
  [
    (text, _, context) => text === 'o' && context.fail('short', 'Too short'),
    /cannot read it in two chunks cut at 1: short/
  ],
  [
    (text, out, _, state) => {
      if (!state.node) {
        state.node = build.string('')
        out.leaf(state.node)
      }
      state.node.value += text
    },
    /changes a node after sending it/
  ]
])('checkChunks finds fault %#', (write, message) => {
  expect(() => checkChunks(streaming(write), sample)).toThrow(message)
})

test.each([
  [words({read: () => build.null()}), /reads it whole without an error/],
  [words({read: JSON.parse}), /throws SyntaxError.*`context.fail\(/],
  [words({read: (_, context) => context.fail('other', 'No', 2)}), /throws other at 1:3/],
  [words({read: (_, context) => context.fail('shouting', 'No')}), /the offset of the fault/],
  [
    streaming((text, _, {fail}) => text.includes('!') && fail('shouting', 'No', text.indexOf('!'))),
    /at 1:2 \(No\) on reading it in two chunks cut at 1, expected shouting at 1:3/
  ]
])('checkError finds fault %#', (format, message) => {
  const expected = {ruleId: 'shouting', line: 1, column: 3}
  expect(() => checkError(format, 'ab!', expected)).toThrow(message)
})

describe('checkMapping', () => {
  const sound = {
    name: 'boxed',
    write: (tree) => build.element('json', {}, [JSON.stringify(toJs(tree))]),
    read: (tree) => fromJson(toJs(tree).json)
  }

  test('passes what comes back, from either side', () => {
    const tree = fromYaml('a: &x {b: 1} # note\nc: {<<: *x}\nd: *x')
    expect(() => checkMapping(defineMapping(sound), tree)).not.toThrow()
    expect(() => checkMapping(compact(), fromXml('<a b="1">\n <c>d</c>\n</a>'))).not.toThrow()
  })

  test('finds what a lossy mapping loses', () => {
    expect(() => checkMapping(compact(), fromJs({a: {b: 1}}))).toThrow(
      /The mapping compact brings back other data: at \/a\/b, expected .*"number".* found .*"string"/
    )
  })

  test.each([
    [{read: undefined}, /cannot make values: one-way-mapping/],
    [{write: () => build.element('a b')}, /an element named `a b`, which XML cannot hold/],
    [{write: () => build.null()}, /asked for markup, and gives a document of the other kind/],
    [{read: () => build.object([build.null()])}, /out of shape/],
    [
      {
        write(tree) {
          tree.children[0].children[0].value = 'b'
          return sound.write(tree)
        }
      },
      /changes the tree that it is given/
    ]
  ])('finds fault %#', (parts, message) => {
    expect(() => checkMapping(defineMapping({...sound, ...parts}), fromJs('a'))).toThrow(message)
  })
})
