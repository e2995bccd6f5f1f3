import {readdirSync, readFileSync} from 'node:fs'
import {fromJs, toJs} from '@redata/core'
import {checkChunks, checkError} from '@redata/core/testing'
import {expect, test} from 'vitest'
import {fromYamlTemplate, toYamlTemplate, yamlTemplateFormat} from '../../src/index.ts'

const dataOf = (text: string): unknown[] =>
  fromYamlTemplate(text).children.map((each) => toJs(each))

test.each<[string, unknown]>([
  ['a: {{ .x }}', {a: '{{ .x }}'}],
  ['a: {{ .x }}:{{ f "b: c #" }}-d', {a: '{{ .x }}:{{ f "b: c #" }}-d'}],
  ['a: "{{ .f "}}" `"` }}\\n"', {a: '{{ .f "}}" `"` }}\n'}],
  ['a: {{ f .x\n.y }}\nb: 1', {a: '{{ f .x\n.y }}', b: 1}],
  ['{{ $k }}: {{ $v }}', {'{{ $k }}': '{{ $v }}'}],
  ['a:\n{{ $k | indent 2 }}: 1', {a: {'{{ $k | indent 2 }}': 1}}],
  ['a: [{{ .x }}, 2]', {a: ['{{ .x }}', 2]}],
  ['a: [b{{ if .x }}, c{{ end }}]', {a: ['b', 'c']}],
  ['a: {{ if .x }}{b: 1}{{ else }}"c"{{ end }}', {a: '{{ if .x }}{b: 1}{{ else }}"c"{{ end }}'}],
  ['a:\n  {{ if .x }}b: 1{{ else }}c: 2{{ end }}', {a: {b: 1, c: 2}}],
  ['a:\n  {{- toYaml .x | nindent 2 }}\nb: 1', {a: null, b: 1}],
  ['a: {{- toYaml .x | nindent 2 }}\nb: 1', {a: '{{- toYaml .x | nindent 2 }}', b: 1}],
  ['a: {{- toYaml .x | nindent 2 }}\n  b: 1', {a: {b: 1}}],
  ['a: {{- toYaml .x | nindent 0 }}\n- b', {a: ['b']}],
  ['a:{{ toYaml .x | nindent 2 }}', {a: null}],
  ['a: 1 {{/* } " */}}\n{{- $b := 2 }}', {a: 1}],
  ['a:\n{{ if .x }}\n  - b\n{{ else }}\n  []\n{{ end }}', {a: ['b']}],
  ['a:\n  {{- if .x }}\n  "b"\n  {{- end }}', {a: '{{- if .x }}\n  "b"\n  {{- end }}'}],
  ['a: b\n  {{ .x }}\n  c', {a: 'b {{ .x }} c'}],
  ['a: |\n{{ .x | indent 2 }}\nb: 1', {a: '{{ .x | indent 2 }}\n', b: 1}],
  ['a: |-\n  b\n{{ if .x }}\n   c\n{{ end }}', {a: 'b\n{{ if .x }}\n c\n{{ end }}'}],
  ['{{ if .x }}\na: |+\n  b\n{{ end }}\nc: 1', {a: 'b\n', c: 1}],
  ['a: >\n  {{ .x }}\n  b', {a: '{{ .x }} b\n'}],
  ['a: |\n  {{ .x }} ${#y} {% z %}', {a: '{{ .x }} ${#y} {% z %}\n'}],
  ['{{ define "d" }}\nb: [\n{{ end }}\na: 1', {a: 1}],
  ['{{ define "d" }}\nb: 1\n{{ end }}\n{{ include "d" . }}', {b: 1}],
  ['{{ if .x }}\na:\n{{ else }}\nb:\n{{ end }}\n  c: 1', {a: null, b: {c: 1}}],
  [
    "{# it's #}\n{% for x in y %}\n- {{ {'a': {'b': x}} }}\n{% endfor %}",
    ["{{ {'a': {'b': x}} }}"]
  ],
  ['{% set x %}\nb\n{% endset %}\na: {{ end }}', {a: '{{ end }}'}],
  ['{% raw %}\na: "{{"\n{% endraw %}', {a: '{{'}]
])('reads %j', (text, data) => {
  expect(dataOf(text)).toEqual([data])
  expect(toYamlTemplate(fromYamlTemplate(text))).toBe(text)
})

test('a `---` in a loop starts a document, unless nothing follows', () => {
  expect(dataOf('{{ range .x }}\n---\na: 1\n---\nb: 2\n{{ end }}\n---\n')).toEqual([{a: 1}, {b: 2}])
})

test.each([
  ['a: {{ .x }\nb: 1', 'unclosed-action', 1, 4],
  ['a: {{ f "x }}', 'unclosed-action', 1, 4],
  ['{{ if .x }}\na: 1', 'unbalanced-action', 1, 1],
  ['a: {{ .x }}\n{{ end }}', 'unbalanced-action', 2, 1],
  ['{{ if .x }}\nb:\n{{ else }}\n  - [\n  2]\n{{ end }}', 'unclear-template', 4, 5],
  ['a: 1\n{{ if .x }}\n- 2\n{{ end }}', 'expected-key', 3, 1],
  ['{{ if .x }}\na: 1\n{{ else }}\na: b: c\n{{ end }}', 'colon-in-value', 4, 5],
  ['a: {{ .x }}\nb: "\\ufdd0"', 'reserved-character', 2, 5]
])('refuses %j', (text, ruleId, line, column) => {
  checkError(yamlTemplateFormat, text, {ruleId, line, column})
})

test.each<[string, unknown]>([
  ['a:\n{{ if .x }}\n  - 1\n{{ else }}\n  b: 2\n{{ end }}\nc: 3', {a: [1], c: 3}],
  [
    'a:\n{{ if .x }}\n  b: 2\n{{ else if .y }}\n- {{ .y }}\n{{ else }}\n  c: 3\n{{ end }}',
    {a: {b: 2, c: 3}}
  ],
  ['a:\n  - 1\n{{ if .x }}\nb:\n{{ else }}\n  - 2\n{{ end }}', {a: [1], b: null}],
  [
    'a:\n  - 1\n{{ if .x }}\nb: 2\n{{ end }}\n{{ if .y }}\n  # c\n  - d: 2\n{{ end }}',
    {a: [1], b: 2}
  ],
  ['a:\r\n{% if x %}\r\n    b: 1\r\n{% else %}\r\n  b: 2\r\n{% endif %}\r\n', {a: {b: 1}}]
])('keeps aside the branch that does not fit in %j', (text, data) => {
  const ruleIds: unknown[] = []
  const tree = fromYamlTemplate(text, {onMessage: ({ruleId}) => ruleIds.push(ruleId)})
  expect(toJs(tree)).toEqual(data)
  expect(ruleIds).toContain('branch-aside')
  expect(toYamlTemplate(tree)).toBe(text)
})

test('too many branches that do not fit are refused', () => {
  const text = 'a:\n{{ if .x }}\n  - 1\n{{ else }}\n  b: 2\n{{ end }}\n'.repeat(17)
  expect(() => fromYamlTemplate(text)).toThrow('The structure of this template cannot be told')
})

test('conditions count towards the limits', () => {
  const text = `${'{{ if .x }}\n'.repeat(9)}a: 1\n${'{{ end }}\n'.repeat(9)}`
  expect(() => fromYamlTemplate(text, {maxDepth: 8})).toThrow(/maxDepth/)
  expect(() => fromYamlTemplate(text, {maxNodes: 8})).toThrow(/maxNodes/)
})

test.each(['chart/templates', 'jinja'])('the files of %s read the same in chunks', (folder) => {
  const url = new URL(`../fixtures/${folder}/`, import.meta.url)
  for (const name of readdirSync(url)) {
    const text = readFileSync(new URL(name, url), 'utf8')
    expect(toYamlTemplate(fromYamlTemplate(text))).toBe(text)
    if (text.length < 500) checkChunks(yamlTemplateFormat, text)
  }
})

test('written afresh, actions keep their quotes, keys may repeat, and the loss is reported', () => {
  const tree = fromYamlTemplate(
    '{{ if .x }}\na: {{ f "b" }}\n{{ else }}\na: "{{ f "c" }}"\n{{ end }}'
  )
  const ruleIds: unknown[] = []
  const text = toYamlTemplate(tree, {reformat: true, onMessage: ({ruleId}) => ruleIds.push(ruleId)})
  expect(text).toBe('a: {{ f "b" }}\na: "{{ f "c" }}"\n')
  expect(ruleIds).toEqual(['actions-dropped'])
  expect(() => toYamlTemplate(fromJs({a: '{{ .x'}))).toThrow('never closed')
})
