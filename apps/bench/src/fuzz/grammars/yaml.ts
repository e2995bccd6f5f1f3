import type {Grammar} from '../inputs.ts'

export const yaml: Grammar = {
  start: ['«block»\n', '«block»', '«mapping»\n', '«head»«block»\n«next»', '--- «>inline»\n«next»'],
  head: ['---\n', '# head\n\n', '%YAML 1.2\n---\n', '%TAG !e! tag:e,2000:\n--- # c\n'],
  next: ['', '...\n', '---\n«block»\n', '...\n«head»«block»\n', '---\n', '# tail'],
  block: ['«mapping»', '«mapping»', '«list»', '«list»', '«>inline»'],
  mapping: ['«member»', '«member»«break»«mapping»', '«member»«break»«mapping»'],
  member: [
    '«key»: «>inline»',
    '«key»: «>inline»«comment»',
    '«key»:«>nested»',
    '«key»: «properties»«comment»\n«list»',
    '«key»:«comment»',
    '? «>block»\n: «>block»',
    '? «>inline»',
    'base: &m {x: 1}\nuse:\n  <<: «merged»\n  «>member»'
  ],
  merged: ['*m', '[*m, {y: 2}]'],
  nested: ['\n«block»', '«comment»«break»«block»', ' «properties»\n«block»'],
  list: ['«entry»', '«entry»«break»«list»'],
  entry: ['- «>inline»«comment»', '- «>block»', '-«>nested»', '-'],
  inline: ['«scalar»', '«scalar»', '«flow»', '«properties»«scalar»', '«blockScalar»', '«flowNode»'],
  flow: ['[]', '{}', '[«entries»]', '{«pairs»}', '[«gap»«entries»,«gap»]', '{ «pairs»«gap»}'],
  entries: ['«flowNode»', '«flowNode»,«gap»«entries»', '«pair»', '«pair», «entries»'],
  pairs: ['«pair»', '«pair»,«gap»«pairs»', '«key»'],
  pair: ['«key»: «flowNode»', '"j":«flowNode»', '? «flowNode»«gap»: «flowNode»', '«key»: '],
  flowNode: ['«scalar»', '«scalar»', '«flow»', '«properties»«flow»', '&a «scalar»', '*a'],
  gap: [' ', '', '\n', ' # g\n', '\t'],
  properties: ['', '&a ', '&b ', '!t ', '!!str ', '&a !t ', '! ', '!<tag:x> ', '!!set ', '!a%21 '],
  key: ['«word»', '«word»', '«word»«word»', '«word»«word»', '«quoted»', '&k k', '[k]', '«plain» '],
  word: [...'abcdefghijklm', '1', 'é', '__proto__'],
  scalar: ['«plain»', '«plain»', '«quoted»', '«word» «word»', '«word»\n«word»', 'a\n\nb'],
  plain: [
    ...['x', '1', '-1.50', '0x1F', '0o7', '1e3', '.5', '+1', '.inf', '.nan', '~', 'null', 'True'],
    ...['no', '1_0', '2031-04-09', 'a:b', 'a#b', '-a', '?a', ':a', "it's", '😀', '=']
  ],
  quoted: ['"«piece»"', "'«piece»«piece»'", '"«piece»«escape»«piece»"', "'a''b'"],
  piece: ['q', '', ' ', '\n', '\n\n', '\t', ': ', ' #', '1', ']', '---'],
  escape: ['\\n', '\\"', '\\\\', '\\x41', '\\u00e9', '\\U0001F600', '\\\n', '\\ ', '\\N', '\\0'],
  blockScalar: ['«header»«comment»\n«lines»'],
  header: ['|', '>', '|-', '>-', '|+', '>+', '|2', '>2-'],
  lines: ['text', '«line»\n«lines»', '«line»'],
  line: ['text', '', ' more', '\ttab', '# no comment', 'k: v', 'end '],
  comment: ['', '', ' # c', '  #'],
  break: ['\n', '\n', '\n', '\n\n', '\n# b\n', '\n   # i\n']
}
