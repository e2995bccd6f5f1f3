import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {defineFormat} from '../../packages/core/src/index.ts'
import {readPacked} from '../../packages/core/src/internal.ts'
import {sealOf} from '../../packages/core/src/tree/seal.ts'
import {builtin} from '../../packages/redata/src/internal.ts'
import {edit} from '../../packages/xpath/src/index.ts'

const many = (entry, separator = '') => Array.from({length: 12}, (_, n) => entry(n)).join(separator)

const comment = {type: 'comment', value: ' c'}

const samples = {
  yaml: `base: &base {t: [1, 2]}\no:\n${many(
    (n) =>
      `  # above ${n}\n  - id: 0x${n}\n    s: 'a''b'\n    on: *base\n    l:\n      - yes # end\n`
  )}`,
  json: `{"o": [\n${many((n) => `  {"id": ${n}.0, "s": "a\\n", /* c */ "l": [true, null, ""]}`, ',\n')}\n]}`,
  xml: `<o xmlns="u">\n${many(
    (n) => `  <o n="${n}">\n    <id>${n}</id><!--c--><s>a &amp; b</s>\n    <l xmlns=""/>\n  </o>\n`
  )}</o>`,
  toml: many((n) => `[[o]] # ${n}\nid = 1_${n}\ns = 'a'\nl = [1979-05-27]\n`),
  csv: `id,s,l\n${many((n) => `${n},"a, b",\n`)}`
}

const entry = fc.integer({min: 1, max: 9}).map((n) => `(//id/..)[${n}]`)
// This one looks into every entry.
const sought = fc.integer({min: 1, max: 9}).map((n) => `(//id/..)[id][${n}]`)
const change = fc.oneof(
  sought.map((at) => ({op: 'set', path: `${at}/s`, value: 'found'})),
  sought.map((at) => ({op: 'delete', path: at})),
  entry.map((at) => ({op: 'set', path: `${at}/@n`, value: 'm'})),
  entry.map((at) => ({op: 'set', path: `${at}/id`, value: 'x: y'})),
  entry.map((at) => ({op: 'set', path: `${at}/l`, value: {k: [1]}})),
  entry.map((at) => ({op: 'delete', path: at})),
  entry.map((at) => ({op: 'rename', path: `${at}/s`, name: 'z'})),
  entry.map((at) => ({op: 'add', path: `${at}/l`, value: 'y'}))
)

function outcome(format, tree, edits) {
  try {
    edit(tree, edits)
    return format.stringify(tree)
  } catch (error) {
    if (!error.ruleId) throw error
    return error.ruleId
  }
}

describe.for(Object.entries(samples))('a packed tree of %s', ([name, text]) => {
  const format = builtin.format(name, 'from')
  const list = {xml: '/o/o', csv: '/item'}[name] ?? '/o'
  const read = () => readPacked(format.definition, text, {})

  test('is the tree that `parse` gives', () => {
    expect(JSON.parse(JSON.stringify(read()))).toEqual(
      JSON.parse(JSON.stringify(format.parse(text)))
    )
  })

  test('is edited to the same text', () => {
    fc.assert(
      fc.property(fc.array(change, {minLength: 1, maxLength: 3}), (changes) => {
        // This path opens only the entry that it leads to.
        const edits = changes.map((each) => ({...each, path: each.path.replace('(//id/..)', list)}))
        expect(outcome(format, read(), edits)).toBe(outcome(format, format.parse(text), edits))
      }),
      {seed: 22, numRuns: 60}
    )
  })
})

test('an edit leaves most entries unopened, and they are still read back', () => {
  const {definition} = builtin.format('json', 'from')
  const tree = readPacked(definition, samples.json, {})
  const entries = tree.children[0].children[0].children[0].children[0].children
  edit(tree, [{op: 'set', path: '/o[1]/id', value: 7}])
  expect(builtin.format('json', 'to').stringify(tree)).toBe(samples.json.replace('0.0', '7'))
  expect(entries.filter(sealOf).length).toBeGreaterThan(6)

  const damaging = defineFormat({
    ...definition,
    edit: () => [
      {
        start: 0,
        end: samples.json.length,
        text: samples.json.replace('0.0', '7').replace(/true(?!.*true)/s, 'null')
      }
    ]
  })
  expect(() => damaging.stringify(tree)).toThrow('cannot be made')
})

test('an entry can follow the last row, however full the table is', () => {
  const format = builtin.format('json', 'from')
  const list = `[${many((n) => `[${n},1,2,3,4,5]`, ',')}`
  for (let spaces = 0; spaces < 400; spaces += 6) {
    const end = `]${' '.repeat(spaces)}`
    const tree = readPacked(format.definition, list + end, {})
    tree.children[0].children[0].children.push({type: 'number', value: '7'})
    expect(format.stringify(tree)).toBe(`${list},7${end}`)
  }
})

describe('entries that were looked into', () => {
  const format = builtin.format('yaml', 'from')
  const text = `o:\n${many((n) => `  - id: ${n}\n    s: a\n    l:\n      - 1\n      - k: 2\n`)}`
  const entriesOf = (tree) => tree.children[0].children[0].children[0].children[0].children
  const heldBy = (entry, index) => entry.children[index].children[0]

  test('are sealed again if nothing in them has changed', () => {
    const tree = readPacked(format.definition, text, {})
    edit(tree, [{op: 'set', path: '/o[id = 0]/s', value: 'b'}])
    expect(entriesOf(tree).filter(sealOf)).toEqual([])
    expect(format.stringify(tree)).toBe(text.replace('s: a', 's: b'))
    expect(entriesOf(tree).filter(sealOf).length).toBeGreaterThan(6)
  })

  test.for([
    ['a value', (list) => Object.assign(heldBy(list[8], 1), {value: 'b'})],
    ['a type', (list) => Object.assign(heldBy(list[8], 0), {type: 'string'})],
    ['a key', (list) => Object.assign(list[8].children[1], {name: 'z'})],
    ['a tag', (list) => Object.assign(heldBy(list[8], 2), {tag: '!t'})],
    ['an anchor on the entry', (list) => Object.assign(list[8], {anchor: 'a'})],
    ['a comment', (list) => Object.assign(list[8].children[1], {comments: {after: [comment]}})],
    [
      'a deep value',
      (list) => Object.assign(heldBy(heldBy(list[8], 2).children[1], 0), {value: '3'})
    ],
    ['the order', (list) => list[8].children.reverse()],
    ['the last member', (list) => list[8].children.pop()],
    ['the order of entries', (list) => list.splice(9, 0, ...list.splice(7, 1))],
    ['a copy', (list) => list.splice(8, 1, {...list[8], children: list[8].children.slice(1)})]
  ])('keep a change of %s, even after they were written once', ([, change]) => {
    const [packed, whole] = [readPacked(format.definition, text, {}), format.parse(text)]
    const texts = [packed, whole].map((tree) => {
      edit(tree, [{op: 'set', path: '/o[id = 0]/s', value: 'b'}])
      const before = format.stringify(tree)
      change(entriesOf(tree))
      expect(format.stringify(tree)).not.toBe(before)
      return format.stringify(tree)
    })
    expect(texts[0]).toBe(texts[1])
  })
})

test('damage to the text between untouched elements is found', () => {
  const {definition} = builtin.format('xml', 'from')
  const text = `<o>${many((n) => `<o n="${n}"><id>${n}</id><s>a</s><l>b</l></o>t${n}`)}</o>`
  const edited = text.replace('>0<', '>77<')
  function printedAs(result) {
    const tree = edit(readPacked(definition, text, {}), [
      {op: 'set', path: '/o/o[1]/id', value: 77}
    ])
    const splices = [{start: 0, end: text.length, text: result}]
    return defineFormat({...definition, edit: () => splices}).stringify(tree)
  }
  expect(printedAs(edited)).toBe(edited)
  for (const damage of [
    ['t8', 'u8'],
    ['t8', ''],
    ['t11', 'u11'],
    ['n="8"', 'n="9"'],
    ['n="1"', '']
  ])
    expect(() => printedAs(edited.replace(...damage))).toThrow('cannot be made')
})

describe('damage within a run of untouched entries is found', () => {
  const text = `o:\n${many((n) => `  - id: ${n}\n    s: a${n}\n    t: true\n    l:\n      - 1\n`)}z: 1\n`
  const edited = text.replace('id: 0', 'id: 77')
  const {definition} = builtin.format('yaml', 'from')

  function printedAs(result) {
    const tree = edit(readPacked(definition, text, {}), [{op: 'set', path: '/o[1]/id', value: 77}])
    const splices = [{start: 0, end: text.length, text: result}]
    return defineFormat({...definition, edit: () => splices}).stringify(tree)
  }

  test('but none where there is none', () => expect(printedAs(edited)).toBe(edited))

  test.for([
    ['a value', 's: a8', 's: b8'],
    ['a type', 'id: 8', 'id: "8"'],
    ['a boolean', 'a8\n    t: true', 'a8\n    t: false'],
    ['a key', 's: a8', 'x: a8'],
    ['a tag on an entry', '- id: 8', '- !x\n    id: 8'],
    ['a lost member', '    s: a8\n', ''],
    ['a member that became an entry', '  s: a8', '- s: a8'],
    ['a lost entry', / {2}- id: 11.*(?=z:)/s, ''],
    ['a lost entry at the very end', / {2}- id: 11.*/s, ''],
    ['an added entry', 'z:', '  - 1\nz:']
  ])('%s', ([, before, after]) => {
    expect(edited.replace(before, after)).not.toBe(edited)
    expect(() => printedAs(edited.replace(before, after))).toThrow('cannot be made')
  })
})
