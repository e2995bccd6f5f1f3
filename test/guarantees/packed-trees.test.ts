import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {defineFormat} from '../../packages/core/src/index.ts'
import {readPacked} from '../../packages/core/src/internal.ts'
import {sealOf} from '../../packages/core/src/tree/seal.ts'
import {builtin} from '../../packages/redata/src/internal.ts'
import {edit} from '../../packages/xpath/src/index.ts'

const many = (entry, separator = '') => Array.from({length: 12}, (_, n) => entry(n)).join(separator)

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
const change = fc.oneof(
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
      {seed: 22, numRuns: 25}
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
