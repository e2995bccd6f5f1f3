import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {compact, defineFormat} from '../../packages/core/src/index.ts'
import {convertText} from '../../packages/core/src/internal.ts'
import {builtin} from '../../packages/redata/src/internal.ts'
import {elements, seeded, values} from '../support/arbitraries.ts'
import {rootOf} from '../support/trees.ts'

const formatOf = (name) => builtin.format(name, 'from')

/** A format whose reader sends to what `wrap` makes of its sink. */
function wrapped(name, wrap) {
  const {definition} = formatOf(name)
  return defineFormat({
    ...definition,
    reader: (out, context) => definition.reader(wrap(out), context)
  })
}

const inSteps = (out) => ({
  open: (node) => out.open(node),
  leaf: (node) => out.leaf(node),
  close: (end) => out.close(end)
})

/** A format whose writer takes no pairs. */
function writingInSteps(name) {
  const {definition} = formatOf(name)
  return defineFormat({...definition, writer: (...parts) => inSteps(definition.writer(...parts))})
}

function outcome(call) {
  const messages = []
  try {
    return [call((message) => messages.push(String(message))), messages]
  } catch (error) {
    if (!error.ruleId) throw error
    return String(error)
  }
}

const written = (name, contents) =>
  contents.map((content) => outcome(() => formatOf(name).stringify(rootOf(content)))[0])

const samples = {
  json: [
    '{"a": 1, // b\n "c": "d" /* e */, "f": /* g */ null, "a": 1e3, "h": "", "i": " "}',
    '{"r": {"x": "<", "@id": 1, "#text": "t", "#text": "u", "a b": true, "p:x": 1, "y": "\\u0001"}}',
    '{"r": {"x": "1", "p:x": 2, "@xmlns": "urn:a", "@xmlns:p": "urn:p", "#cdata": "]]>"}}',
    `{"${'k'.repeat(1100)}": "a\\nb", "yes": "no", "é": "東 & (x)"}\n{"b": 2}`
  ],
  yaml: [
    'a: b\n# c\nd: 0x1F\ne: yes\nf: 1e3\n  # g\nh: &h\n  i: 1\n  j: 東\nk:\n  i: 2\n  <<: *h\n  j: 3\nl: m\n',
    '? a: b\n  c: d\n: e\nf: g\n',
    'a: 1\nb: 2\na: 3\nc: 4\n'
  ],
  xml: [
    '<a xmlns="urn:a">\r\n <b>1</b>\r\n <c> d </c> <b>&lt;&amp;</b>x<e> </e><_x0020_>2</_x0020_></a>',
    '<a xml:space="preserve"><b>1</b><c d="e">f</c><b>é</b></a>'
  ],
  csv: ['a,b\n1,=1+1\n"x ""y""",\n']
}

const texts = {
  json: written('json', fc.sample(values({duplicates: true}), seeded)),
  yaml: written('yaml', fc.sample(values(), seeded)),
  xml: written('xml', fc.sample(elements(), seeded)),
  csv: []
}

const settings = [
  {},
  {indent: 0, lineWidth: 8, maxDepth: 2},
  {maxNodes: 9},
  {mapping: compact({cdataKey: '#cdata', inferTypes: true, arrays: ['//b']})}
]

describe.for(Object.keys(samples))('the plain pairs of %s', (name) => {
  const all = [...samples[name], ...texts[name].filter((text) => text.length > 1)]

  test('have no more than the fields that are allowed', () => {
    const fields = new Set()
    const watching = wrapped(name, (out) => ({
      ...inSteps(out),
      plainPair(parent, leaf) {
        for (const field of Object.keys({...parent, ...leaf})) fields.add(field)
        expect(parent.attributes ?? []).toEqual([])
        out.plainPair(parent, leaf)
      }
    }))
    for (const text of all) outcome(() => watching.parse(text))
    const own = name === 'xml' ? ['namespace', 'attributes'] : []
    expect(fields).toEqual(new Set(['type', 'name', 'children', 'value', 'start', 'end', ...own]))
  })

  test('give the tree that three calls give', () => {
    const slow = wrapped(name, inSteps)
    for (const text of all) {
      for (const options of settings) {
        const by = (format) => outcome((onMessage) => format.parse(text, {...options, onMessage}))
        expect(by(formatOf(name))).toEqual(by(slow))
      }
    }
  })

  test.for(['json', 'jsonc', 'jsonl', 'yaml', 'xml'])('give the same %s, and losses', (target) => {
    const quick = {from: formatOf(name), to: formatOf(target)}
    const slow = {from: wrapped(name, inSteps), to: writingInSteps(target)}
    for (const text of all) {
      for (const options of settings) {
        const by = (route) =>
          outcome((onMessage) => convertText(text, {...options, ...route, onMessage}))
        expect(by(quick), text).toEqual(by(slow))
      }
    }
  })
})
