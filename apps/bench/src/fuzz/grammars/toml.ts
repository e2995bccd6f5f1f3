import type {Grammar} from '../inputs.ts'

export const toml: Grammar = {
  start: ['«pairs»«sections»', '«sections»', '«pairs»«sections»«pair»', '«gap»«pairs»'],
  sections: ['«section»', '«section»«sections»', '«section»«section»«sections»'],
  section: ['«gap»«_»«header»«end»«pairs»'],
  header: [
    '[«name»]',
    '[«table»]',
    '[«table».«name»]',
    '[[«table»]]',
    '[[ «table» . l ]]',
    '[t.«key»]'
  ],
  table: ['t', 'u', 't.u', "'t'.l"],
  pairs: ['', '«_»«pair»«end»«gap»«pairs»', '«pair»\n«pair»\n«pairs»'],
  pair: ['«key» = «value»', '«key»«_»=«_»«value»'],
  key: ['«name»', '«name»', 'd.«name»', 'd . e.«name»', 'u.«name»'],
  name: [...'abcfghijkmnopq1-', '""', '"x y"', "'z.z'", '"\\u00e9"', '__proto__'],
  value: ['«scalar»', '«scalar»', '«string»', '«array»', '«inline»'],
  array: ['[«room»]', '[«entries»«room»]', '[«entries»,«room»]', '[«>lines»\n]'],
  entries: ['«room»«value»', '«value»«room»,«entries»', '«value», «entries»'],
  lines: ['\n«value»', '\n«value»,«end»«gap»«value»,«lines»', '\n«value»,«lines»'],
  inline: ['{}', '{ «members» }', '{«members»}', '{«room»«members»,«room»}'],
  members: ['«pair»', '«pair», «members»', '«pair», «members»', '«pair»,«room»«members»'],
  scalar: [
    ...['1', 'true', 'false', '-0', '+1_000', '0xfF', '0o7', '0b1', '1.50', '-2e-3', 'inf', '-nan'],
    ...['9223372036854775807', '2031-04-09', '06:30:00.5', '06:30', '2031-04-09 06:30:00+01:00']
  ],
  string: ['"«piece»«piece»"', "'«piece»'", '"""«long»«long»"""', "'''«long»«long»'''"],
  long: ['«piece»', '\n', '\n# no\n', '\\\n  ', '"', "''", '\n[t]\n\n'],
  piece: ['a', ' ', 'é', '😀', '#', ',', ']', '=', '\\n', '\\"', '\\\\', '\\e', '\\x41', '\\u0000'],
  room: ['', '', ' ', ' ', '\n', '\n\n  ', ' # r\n', '\n  # s\n'],
  end: ['\n', '\n', '\n', ' \n', ' # e\n'],
  gap: ['', '', '', '\n', '\n', '\n \n', '# g\n', '\n# h\n\n'],
  _: ['', '', ' ', '   ', '\t']
}
