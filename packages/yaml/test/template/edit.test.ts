import {
  build,
  fromJs,
  isParent,
  type Member,
  type Nodes,
  type Parent,
  type Root
} from '@redata/core'
import {checkEdits} from '@redata/core/testing'
import {expect, test} from 'vitest'
import {fromYamlTemplate, toYamlTemplate, yamlTemplateFormat} from '../../src/index.ts'

type Edit = (tree: Root) => void

/** The value at a path of names and indices, such as `a/0/b`. */
function at(tree: Root, path: string): Parent {
  let node = tree.children[0]?.children[0] as Nodes
  for (const step of path.split('/').filter(Boolean)) {
    const child = childAt(node as Parent, step)
    node = child.type === 'member' ? (child.children[0] as Nodes) : child
  }
  return node as Parent
}

function childAt({children}: Parent, step: string): Nodes {
  const named = children.find((each) => each.type === 'member' && each.name === step)
  return named ?? (children[Number(step)] as Nodes)
}

const change =
  (path: string, make: (child: Nodes, siblings: Nodes[]) => unknown): Edit =>
  (tree) => {
    const steps = path.split('/')
    const parent = at(tree, steps.slice(0, -1).join('/'))
    make(childAt(parent, steps.at(-1) ?? ''), parent.children)
  }
const set = (path: string, value: unknown): Edit =>
  change(path, (child, siblings) => {
    if (child.type === 'member') child.children = [fromJs(value)]
    else siblings[siblings.indexOf(child)] = fromJs(value)
  })
const remove = (path: string): Edit =>
  change(path, (child, siblings) => siblings.splice(siblings.indexOf(child), 1))
const rename = (path: string, name: string): Edit =>
  change(path, (child) => Object.assign(child, {name}))
const add =
  (path: string, value: unknown): Edit =>
  (tree) => {
    const parent = at(tree, path)
    const node = fromJs(value)
    const siblings: Nodes[] = parent.children
    siblings.push(...(isParent(node) ? node.children : []))
  }

function edited(text: string, edit: Edit): string {
  const tree = fromYamlTemplate(text)
  edit(tree)
  return toYamlTemplate(tree)
}

const guarded = 'a:\n  b: 1\n  {{- if .x }}\n  c: 2\n  {{- end }}\n'
const included = 'a:\n  {{- include "x" . | nindent 2 }}\n'

test.each<[string, string, Edit, string]>([
  [
    'a value keeps its quotes',
    'a: "{{ f "x" }}" # c\n',
    set('a', '{{ f "y" }}'),
    'a: "{{ f "y" }}" # c\n'
  ],
  [
    'a new action is bare',
    'a: {{ .x }}\nb: 1\n',
    set('b', '{{ f "a: b" }}'),
    'a: {{ .x }}\nb: {{ f "a: b" }}\n'
  ],
  [
    'a new action is quoted where all are',
    'a: "{{ x }}"\nb: 1\n',
    set('b', '{{ y }}'),
    'a: "{{ x }}"\nb: "{{ y }}"\n'
  ],
  ['a key goes after a condition', guarded, add('a', {d: [3]}), `${guarded}  d:\n    - 3\n`],
  ['a key goes after what writes its neighbour', included, add('', {d: 3}), `${included}d: 3\n`],
  ['keys join an include', included, set('a', {b: 1}), `${included}  b: 1\n`],
  [
    'a key goes further up where the last has no end',
    '{{ if .x -}}\na: 1\nb:\n  c: 2\n{{ template "t" }}\n{{ end }}',
    add('', {d: 3}),
    '{{ if .x -}}\na: 1\nd: 3\nb:\n  c: 2\n{{ template "t" }}\n{{ end }}'
  ],
  [
    'an item goes after a loop',
    '- 0\n{{ range .x }}\n- 1\n{{ end }}',
    add('', [2]),
    '- 0\n{{ range .x }}\n- 1\n{{ end }}\n- 2'
  ],
  [
    'a condition outlives its content',
    guarded,
    remove('a/c'),
    'a:\n  b: 1\n  {{- if .x }}\n  {{- end }}\n'
  ],
  ['a condition goes with its parent', `${guarded}d: 1\n`, remove('a'), 'd: 1\n'],
  ['an include goes with its key', `# c\n${included}d: 1\n`, remove('a'), 'd: 1\n'],
  ['an include keeps its key open', `${included}  b: 1\n`, remove('a/b'), included],
  [
    'an action behind a key becomes its value',
    'a: {{ f | nindent 2 }}\n  b: 1\n',
    remove('a/b'),
    'a: {{ f | nindent 2 }}\n'
  ],
  [
    'an emptied list stays a list',
    'a:\n{{ if .x }}\n- 1\n{{ end }}\n',
    remove('a/0'),
    'a: []\n{{ if .x }}\n{{ end }}\n'
  ],
  ['the next key takes the dash', '- a: {{ .x }}\n  b: 2\n', remove('0/a'), '- b: 2\n'],
  [
    'a key in a condition does not',
    '- a: 1\n  {{ if .x }}\n  b: 2\n  {{ end }}',
    remove('0/a'),
    '-\n  {{ if .x }}\n  b: 2\n  {{ end }}'
  ],
  ['a key is renamed', included, rename('a', '{{ .k }}'), included.replace('a', '{{ .k }}')],
  ['brackets take an item', 'a: [{{ .x }}]\n', add('a', ['b']), 'a: [{{ .x }}, b]\n'],
  [
    'an action keeps its place in a block scalar',
    'a: |\n  b\n{{ .x | indent 2 }}\n',
    set('a', 'c\n{{ .x | indent 2 }}\n'),
    'a: |\n  c\n{{ .x | indent 2 }}\n'
  ],
  [
    'comments are added',
    guarded,
    change('a/c', (child) => {
      ;(child as Member).comments = {before: [build.comment(' d')], after: [build.comment(' e')]}
    }),
    guarded.replace('c: 2', '# d\n  c: 2 # e')
  ],
  [
    'a document is added',
    guarded,
    (tree) => tree.children.push(build.document(fromJs({d: 1}))),
    `${guarded}---\nd: 1\n`
  ],
  [
    'a document is removed',
    'a: 1\n{{ if .x }}\n---\nb: 2\n{{ end }}\n',
    (tree) => tree.children.pop(),
    'a: 1\n{{ if .x }}\n{{ end }}\n'
  ]
])('%s', (_, before, edit, after) => {
  expect(edited(before, edit)).toBe(after)
  const crlf = (text: string): string => text.replaceAll('\n', '\r\n')
  expect(edited(crlf(before), edit)).toBe(crlf(after))
})

const sharedDash = '{{ if .x }}\n- a: 1\n{{ else }}\n- a: 2\n{{ end }}\n  b: 3\n'

test.each<[string, string, Edit]>([
  ['unbalance', sharedDash, remove('1')],
  ['belong to this entry too', sharedDash, remove('0')],
  ['no place', 'a:\n- 1\n{{ if .x }}\n- 2\n{{ else }}\nb: 1\n{{ end }}', add('a', [3])],
  ['write a part of this value', included, set('a', 1)],
  ['may write this whole value', 'a:\n  {{- toYaml .x | nindent 2 }}', set('a', {b: 1})],
  [
    'may write this whole value',
    'a:\n{{ if .x }}\n  - 1\n{{ else }}\n  []\n{{ end }}',
    add('a', [2])
  ],
  ['cannot be told', 'a:\n  b: 1\n{{ template "t" }}\nc: 1', remove('a')],
  ['used further down', 'a:\n  {{ $v := 1 }}\n  b: 1\nc: {{ $v }}', remove('a')],
  ['change the indent', 'a:\n  {{ if .x -}}\n  b: 1\n  {{ end -}}\n  c: 2\nd: 3', remove('a/c')],
  ['commas', 'a: [\n{{ if .x }}\n 1,\n{{ end }}\n 2]', remove('a/1')],
  ['into or out of a condition', guarded, moveUp],
  ['belongs to no condition', 'a: {{ .x }}', set('a', '{{ end }}')],
  ['never closed', 'a: {{ .x }}', set('a', 'b {{')]
])('refuses with "%s"', (reason, text, edit) => {
  expect(() => edited(text, edit)).toThrow(reason)
})

function moveUp(tree: Root): void {
  const siblings: Nodes[] = at(tree, '').children
  siblings.push(at(tree, 'a').children.pop() as Nodes)
}

test('seeded edits are made in place', () => {
  const sample =
    '# A\nname: {{ include "n" . }}\nlabels:\n  {{- include "l" . | nindent 2 }}\n  é: "{{ f "😀" }}"\n{{- if .x }}\nports:\n  - 80\n  - port: 1 # B\n    name: b\n{{- else }}\nports: [1, {{ .y }}]\n{{- end }}\nlast: true\n'
  checkEdits(yamlTemplateFormat, sample)
  checkEdits(yamlTemplateFormat, sample.replaceAll('\n', '\r\n'), {seed: 2})
})
