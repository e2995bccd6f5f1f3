import type {Grammar} from '../inputs.ts'

export const template: Grammar = {
  start: ['«mapping»\n', '«open»\n«mapping»\n«end»\n', '«open»\n---\n«mapping»\n«end»', '«list»\n'],
  mapping: ['«member»', '«member»\n«mapping»', '«member»\n«mapping»', '«members»\n«mapping»'],
  members: [
    '«open»\n«mapping»\n«end»',
    '{{- if .a }}\n«mapping»\n«else»\n«mapping»\n«end»',
    '«silent»',
    '# «word»',
    '{{ if .a }}«key»: «scalar»{{ end }}'
  ],
  member: [
    '«key»: «scalar»«comment»',
    '«key»: «scalar»',
    '«key»:«>nested»',
    '«key»: «include»«>nested»',
    '«key»:\n«list»',
    '«key»: «>blockScalar»',
    '«key»: [«scalar», «scalar»]'
  ],
  nested: ['\n«mapping»', '\n«list»', '\n«include»', '\n«mapping»\n«include»'],
  list: ['«entry»', '«entry»\n«list»', '«open»\n«list»\n«end»', '«entry»\n«open»\n«list»\n«end»'],
  entry: ['- «scalar»', '- «>mapping»', '- «>blockScalar»'],
  blockScalar: ['|\n«lines»', '>-\n«lines»', '|+\n«lines»'],
  lines: ['text', '«output»', 'a: «output»\n«lines»', '«open»\n«lines»\n«end»'],
  key: ['«word»', '«word»', '«word»«word»', '«output»', '"«word»"'],
  word: [...'abcdefgh', 'é'],
  scalar: [
    '1',
    'x',
    '«output»',
    'x-«output»',
    '"«output»"',
    "'«output» y'",
    '{{ if .a }}1{{ end }}'
  ],
  output: ['{{ .a }}', '{{ .f "}}" `"` }}', '{{ .a\n| f }}', '{{ f "a: b #" }}', '{{- .a -}}'],
  include: ['{{- include "a" . | nindent 2 }}', '{{ toYaml . | indent 4 }}', '{{ template "a" }}'],
  open: ['{{- if .a }}', '{{ range $i := .b }}', '{{- with .c -}}'],
  else: ['{{- else }}', '{{ else if .b }}'],
  end: ['{{- end }}', '{{ end }}', '{{ end -}}', '{{- end }} # c'],
  silent: ['{{/* a\nb */}}', '{{- $v := 1 }}', '{{ define "a" }}\nb: 1\n{{ end }}'],
  comment: ['', '', ' # c', ' # «output»', ' {{/* c */}}']
}
