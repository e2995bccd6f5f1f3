import {describe, expect, test} from 'vitest'
import {build, defineFormat, fromJs, toJs} from '../src/index.ts'
import {checkEdits} from '../src/testing.ts'

/** Lines of `name value`, with `#` comments that the tree does not hold. */
const pairs = {
  name: 'pairs',
  extensions: [],
  vocabulary: 'values',
  typed: false,
  read(text, context) {
    const members = [...text.matchAll(/^(?!#)(\S+)( *)(.*)/gm)].map((match) => {
      const [line, name, gap, value] = match
      const [start, end] = [match.index, match.index + line.length]
      if (name === 'bad') context.fail('bad-name', 'A bad name', start)
      const node = {...build.string(value), start: start + name.length + gap.length, end}
      return {...build.member(name, node), start, end}
    })
    return build.object(members)
  },
  write: (tree) =>
    Object.entries(toJs(tree))
      .map(([name, value]) => `${name} ${value}\n`)
      .join('')
}

function spellScalar({value}, old, context) {
  if (/^ |\n/.test(value)) context.fail('bad-value', 'No line can hold this', old)
  return String(value)
}

function* edit(changes, context) {
  for (const change of changes) {
    const {type, old, node, after} = change
    if (type === 'remove') yield {start: old.start, end: old.end + context.eol.length, text: ''}
    else if (type === 'rename') yield {...old, end: old.start + old.name.length, text: change.name}
    else if (type !== 'insert') context.decline(change)
    else {
      const at = after ? after.end + context.eol.length : 0
      const value = spellScalar(node.children[0], after, context)
      yield {start: at, end: at, text: `${node.name} ${value}${context.eol}`}
    }
  }
}

const sample = '# top\r\na   1\r\nb   2\r\nc   3\r\n'

function edited(definition, text, change) {
  const format = defineFormat(definition)
  const tree = format.parse(text)
  const messages = []
  change(tree.children[0].children[0].children)
  return {text: format.stringify(tree, {onMessage: (each) => messages.push(each)}), messages}
}

describe('a format that can only spell a scalar', () => {
  const definition = {...pairs, spellScalar}

  test('changes a value in place, also to a number', () => {
    const result = edited(definition, sample, ([, b]) => (b.children = [build.number(20)]))
    expect(result).toEqual({text: sample.replace('2', '20'), messages: []})
  })

  test('warns of any other change, and names it', () => {
    const {text, messages} = edited(definition, sample, (members) => members.splice(1, 1))
    expect(text).toBe('a 1\nc 3\n')
    expect(messages).toMatchObject([{ruleId: 'layout-dropped', fatal: false, line: 3}])
    expect(messages[0].reason).toContain('cannot remove `/b` in place')
  })

  test('does not warn where the text is what its writer makes', () => {
    const {messages} = edited(definition, 'a 1\nb 2\n', (members) => members.pop())
    expect(messages).toMatchObject([{ruleId: 'layout-dropped', fatal: undefined}])
  })

  test('cannot let a value out of its place', () => {
    const careless = {...pairs, spellScalar: ({value}) => value}
    const change = ([a]) => (a.children = [build.string('1\nadmin yes')])
    expect(() => edited(careless, sample, change)).toThrow(/cannot be made in the original text/)
  })
})

describe('the changes that a format is given', () => {
  function changesOf(value, change) {
    let found = []
    // Each node gets offsets of its own, as it would from a real reader.
    function placed(node, counter = {at: 0}) {
      node.start = counter.at++
      for (const child of node.children ?? []) placed(child, counter)
      node.end = counter.at++
      return node
    }
    const format = defineFormat({
      ...pairs,
      read: () => placed(fromJs(value)),
      write: () => '',
      edit(changes, context) {
        found = changes
        context.decline(changes[0])
      }
    })
    const tree = format.parse('')
    change(tree.children[0].children[0])
    format.stringify(tree)
    const label = (node) => node && (node.name ?? node.value)
    return found.map(({type, path, after, from, name}) =>
      [type, `/${path.join('/')}`, name, after && `after ${label(after)}`, from && 'moved']
        .filter(Boolean)
        .join(' ')
    )
  }

  test.each([
    [
      'a deep value',
      (top) => (top.children[1].children[0].children[2].value = '9'),
      ['replace /l/2']
    ],
    ['a name', (top) => (top.children[0].name = 'z'), ['rename /a z']],
    [
      'one of two equal entries',
      (top) => top.children[1].children[0].children.shift(),
      ['remove /l/0']
    ],
    [
      'a member in the place of another',
      (top) => top.children.splice(1, 1, build.member('n', build.null())),
      ['insert /n after a', 'remove /l']
    ],
    [
      'a move',
      (top) => top.children.push(top.children.shift()),
      ['remove /a', 'insert /a after z moved']
    ],
    [
      'a comment',
      (top) => (top.children[2].comments = {after: [build.comment('why')]}),
      ['comments /z']
    ],
    [
      'a copy without offsets',
      (top) => (top.children = fromJs({a: 1, l: [1, 1, 5, 2], z: 3}).children),
      ['insert /l/2 after 1']
    ]
  ])('%s', (_, change, expected) => {
    expect(changesOf({a: 1, l: [1, 1, 2], z: 3}, change)).toEqual(expected)
  })
})

describe('splices', () => {
  const withSplices = (splices) => () =>
    edited({...pairs, edit: () => splices}, 'a 1\nb 2\nc 3\n', (members) => members.splice(0, 2))

  test('may remove the same text twice', () => {
    const splices = [
      {start: 2, end: 8, text: ''},
      {start: 0, end: 4, text: ''}
    ]
    expect(withSplices(splices)().text).toBe('c 3\n')
  })

  test.each([
    [
      [
        {start: 0, end: 4, text: 'x'},
        {start: 2, end: 8, text: ''}
      ],
      /overlaps/
    ],
    [[{start: 0, end: 99, text: ''}], /no range/],
    [[{text: ''}], /no range/]
  ])('are refused: %j', (splices, reason) => expect(withSplices(splices)).toThrow(reason))
})

test('a format that is not `ordered` may put a member elsewhere', () => {
  const appending = (_, {text}) => [{start: text.length, end: text.length, text: 'n 0\n'}]
  const change = (members) => members.unshift(build.member('n', build.string('0')))
  expect(edited({...pairs, ordered: false, edit: appending}, 'a 1\n', change).text).toBe(
    'a 1\nn 0\n'
  )
  expect(() => edited({...pairs, edit: appending}, 'a 1\n', change)).toThrow(/cannot be made/)
})

describe('an embedded format', () => {
  const inner = defineFormat({...pairs, spellScalar, edit})
  const rangeIn = (text) => ({start: text.indexOf('{') + 2, end: text.indexOf('}')})
  const outer = {
    ...pairs,
    read: (text, context) => context.embed(inner, rangeIn(text)).read(),
    edit: (_, context) => context.embed(inner, rangeIn(context.text)).edit(context.tree)
  }

  test('edits its part alone', () => {
    const {text} = edited(outer, 'a 0 {\na  1\nb  2\n} b 0', (members) => members.shift())
    expect(text).toBe('a 0 {\nb  2\n} b 0')
  })

  test('gives the places of the whole text', () => {
    const at = (line, column) => expect.objectContaining({line, column})
    expect(() => defineFormat(outer).parse('\n{\na 1\nbad 2\n}')).toThrow(at(4, 1))
    const change = ([a]) => (a.children = [build.string('\n')])
    expect(() => edited(outer, '\n{\na 1\n}', change)).toThrow(at(3, 3))
  })
})

describe('checkEdits', () => {
  const check = (own) => () => checkEdits(defineFormat({...pairs, ...own}), sample)

  test('passes a sound format', () => {
    expect(check({spellScalar})).not.toThrow()
    expect(check({spellScalar, edit})).not.toThrow()
  })

  test.each([
    [{}, /writes the whole text anew/],
    [{spellScalar: ({value}) => value}, /reprint-mismatch/],
    [
      {spellScalar, edit: (changes, context) => edit(changes, {...context, eol: '\n'})},
      /mixes line ends|loses/
    ],
    [
      {
        spellScalar,
        edit: (changes, context) => [...edit(changes, context), {start: 1, end: 5, text: ''}]
      },
      /loses `top`/
    ]
  ])('finds the fault %#', (own, finding) => expect(check(own)).toThrow(finding))
})
