import {build, fromJs} from '@redata/core'
import {expect, test} from 'vitest'
import {edited, testReprints} from '../../../test/support/reprinting.ts'
import {failureOf} from '../../../test/support/trees.ts'
import {yamlFormat} from '../src/index.ts'

const value = (text) => ($) => Object.assign($('a').node, {value: text})
const addDocument = (index) => (_, tree) =>
  tree.children.splice(index, 0, build.document(fromJs({k: 1})))

testReprints(yamlFormat, [
  ['escaped line breaks stay escaped', 'a: "p\\nq"\n', value('r\ns'), 'a: "r\\ns"\n'],
  [
    'lists in brackets are a habit',
    'a:\n  p: ["p"]\n  q: ["q"]\nb: x\n',
    ($) => $().add('c', ['r']),
    'a:\n  p: ["p"]\n  q: ["q"]\nb: x\nc: ["r"]\n'
  ],
  [
    'a new value joins a column',
    'a:    1\nlong: 2\n',
    ($) => $().add('cc', 3),
    'a:    1\nlong: 2\ncc:   3\n'
  ],
  [
    'a renamed key leaves its value in the column',
    'a:    1\nlong: 2\n',
    ($) => Object.assign($('a').holder, {name: 'ab'}),
    'ab:   1\nlong: 2\n'
  ],
  ['a space before the colon is a habit', 'a : 1\n', ($) => $().add('c', 3), 'a : 1\nc : 3\n'],
  [
    'quoting every string is a habit',
    'a: "p"\nb: "q"\n',
    ($) => $().add('c', ['r']),
    'a: "p"\nb: "q"\nc:\n  - "r"\n'
  ],
  [
    'a dash on its own line is a habit',
    '-\n  a: 1\n',
    ($) => $().push({a: 2}),
    '-\n  a: 1\n-\n  a: 2\n'
  ],
  ['a number keeps its radix', 'a: 0x1f\n', ($) => $('a').set(254), 'a: 0xfe\n'],
  [
    'brackets take lines as their neighbour does',
    'a: [\n  p,\n]\n',
    ($) => $().add('b', ['q']),
    'a: [\n  p,\n]\nb: [\n  q,\n]\n'
  ],
  [
    'folded text is wrapped',
    'a: >-\n  p\n  q\n',
    value('seventeen-letters '.repeat(3).trim()),
    'a: >-\n  seventeen-letters seventeen-letters\n  seventeen-letters\n'
  ],
  [
    'a blank line parts blocks',
    'v: 1\na:\n  k: 1\n\nb:\n  k: 1\n',
    ($) => $().add('c', {k: 1}),
    'v: 1\na:\n  k: 1\n\nb:\n  k: 1\n\nc:\n  k: 1\n'
  ],
  [
    'a list under a comment behind `---` is replaced',
    '--- # c\n- x\n',
    ($) => $().set({a: 1}),
    '---\na: 1\n'
  ],
  ['quotes stay', "a:  'x'  # c\n", value("it's"), "a:  'it''s'  # c\n"],
  ['the anchor and tag stay', 'a: !Ref &n x\nb: *n\n', value('y z'), 'a: !Ref &n y z\nb: *n\n'],
  ["a string gains the author's quotes", "a: x\nb: 'q'\n", value('1.10'), "a: '1.10'\nb: 'q'\n"],
  ['a word of YAML 1.1 replaces its like', 'a: yes\n', value('no'), 'a: no\n'],
  ['a word of YAML 1.1 is otherwise quoted', 'a: x\n', value('no'), 'a: "no"\n'],
  ['a boolean keeps its case', 'a: True\n', value(false), 'a: False\n'],
  [
    'lines become a block below the comment',
    'a: x # c\nb: 1\n',
    value('p\nq\n'),
    'a: | # c\n  p\n  q\nb: 1\n'
  ],
  [
    'a block keeps its indent',
    'a: |\n     x\nb: 1\n',
    value('p\nq\n'),
    'a: |\n     p\n     q\nb: 1\n'
  ],
  [
    'a block is not used where it would swallow a comment',
    'a: x\n    # c\nb: 1\n',
    value('p\nq'),
    'a: "p\\nq"\n    # c\nb: 1\n'
  ],
  ['an empty value is filled', 'a: # c\nb:\n', ($) => $('a').set('x'), 'a: x # c\nb:\n'],
  [
    'a scalar becomes a mapping',
    'a: x # c\nb:\n    c: 1\n',
    ($) => $('a').set({k: 1}),
    'a: # c\n    k: 1\nb:\n    c: 1\n'
  ],
  [
    'a mapping becomes a scalar',
    'a: # c\n  k: 1\nb: 2\n',
    ($) => $('a').set(1),
    'a: 1 # c\nb: 2\n'
  ],
  ['a key is renamed', '"a" : 1\n', ($) => Object.assign($('a').holder, {name: 'b'}), '"b" : 1\n'],
  [
    'new lists are flush like the old',
    'a:\n- 1\n',
    ($) => $().add('b', [{c: 1, d: [2]}]),
    'a:\n- 1\nb:\n- c: 1\n  d:\n  - 2\n'
  ],
  [
    'wide dashes are followed',
    '-   a: 1\n',
    ($) => $().push({b: 1, c: 2}),
    '-   a: 1\n-   b: 1\n    c: 2\n'
  ],
  [
    'flow lists stay so',
    '- a: [ x ]\n',
    ($) => $().push({a: ['p', 'q,r']}),
    '- a: [ x ]\n- a: [ p, "q,r" ]\n'
  ],
  [
    'blank lines between entries are followed',
    'a: 1\n\nb: 2\n',
    ($) => $().add('c', 3),
    'a: 1\n\nb: 2\n\nc: 3\n'
  ],
  [
    'a member takes its comments',
    'a: 1\n# b\nb: 2 # two\nc: 3\n',
    ($) => $('b').remove(),
    'a: 1\nc: 3\n'
  ],
  ['the next key moves up to the dash', '- a: 1\n  b: 2\n', ($) => $(0, 'a').remove(), '- b: 2\n'],
  [
    'the last entry leaves brackets',
    'a:\n  - 1\nb: 2\n',
    ($) => $('a', 0).remove(),
    'a: []\nb: 2\n'
  ],
  ['an empty list is filled', 'a: [] # c\n', ($) => $('a').push('x'), 'a: [x] # c\n'],
  ['an empty mapping is filled', 'a: {}\n', ($) => $('a').add('k', 'v'), 'a:\n  k: v\n'],
  ['a missing final line end stays missing', 'a: 1', ($) => $().add('b', 2), 'a: 1\nb: 2'],
  [
    'a member takes its text to another depth',
    'a:\n  x: 0\n# b\nb:   >-  # c\n   one\n   two\n',
    ($) => $('a').push($('b').remove()),
    'a:\n  x: 0\n  # b\n  b:   >-  # c\n     one\n     two\n'
  ],
  ['a document is added in front', 'a: 1\n', addDocument(0), 'k: 1\n---\na: 1\n'],
  [
    'directives get an end marker before them',
    '%YAML 1.2\n---\na: 1\n',
    addDocument(0),
    'k: 1\n...\n%YAML 1.2\n---\na: 1\n'
  ],
  [
    'a document goes with its marker',
    'a: 1\n---\nb: 2\n---\nc: 3\n',
    (_, tree) => tree.children.splice(1, 1),
    'a: 1\n---\nc: 3\n'
  ],
  ['a file of comments gains a document', '# c\n', addDocument(0), '# c\nk: 1\n'],
  [
    'a comment is added',
    'a:\n  b: 1\n',
    ($) => Object.assign($('a', 'b').holder, {comments: {before: [build.comment(' p\n q')]}}),
    'a:\n  # p\n  # q\n  b: 1\n'
  ]
])

test.each([
  ['duplicate-key', ($) => $().add('a', 2)],
  ['unknown-anchor', ($) => $('a').remove()],
  ['invalid-anchor', ($) => $().add('c', {...fromJs(1), anchor: 'x\nevil: 1'})]
])('a change that YAML cannot hold is the error %s', (ruleId, change) => {
  expect(failureOf(() => edited(yamlFormat, 'a: &n 1\nb: *n\n', change)).ruleId).toBe(ruleId)
})

test('a tag with half a character is refused', () => {
  const change = ($) => Object.assign($('a').node, {tag: '!\ud800'})
  expect(failureOf(() => edited(yamlFormat, 'a: x', change)).ruleId).toBe('invalid-tag')
})

testReprints(yamlFormat, [
  [
    'a block scalar as a key stays when its value changes',
    '? > # c\n  k: x\n: a\n',
    ($) => $(0).set('b'),
    '? > # c\n  k: x\n: b\n'
  ],
  [
    'a block scalar as a key is renamed whole',
    '? | # c\n  k\n: a\n',
    ($) => Object.assign($(0).holder, {name: 'm'}),
    'm: a # c\n'
  ]
])

test('only the part whose layout cannot take a change is written anew, with a note', () => {
  const ruleIds = []
  const onMessage = ({ruleId}) => ruleIds.push(ruleId)
  const reverse = ($) => $('l').node.children.reverse()
  expect(edited(yamlFormat, "k:   'v'\nl: [a,# c\n {d,f},:]\n", reverse, {onMessage})).toBe(
    "k:   'v'\nl: [: ,\n {d,f},a # c\n ]\n"
  )
  expect(ruleIds).toEqual(['layout-rewritten'])
})

test('a key that is a collection is read back too', () => {
  const dropComment = ($) => Object.assign($(0).holder, {comments: undefined})
  const text = edited(yamlFormat, '? - |\n   d \n#\n  - e\n: v\n', dropComment)
  expect(yamlFormat.parse(text).children[0].children[0].children[0].name).toBe('["d \\n", e]')
})
