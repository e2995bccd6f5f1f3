import type {Grammar} from '../inputs.ts'

export const json: Grammar = {
  start: ['«_»«value»«_»', '«object»\n', '«array»', '«value»\n«value»\n'],
  value: ['«scalar»', '«string»', '«number»', '«object»', '«object»', '«array»'],
  object: ['{«_»}', '{«members»«_»}', '{«>members»\n}', '{«members»,«_»}'],
  members: ['«member»', '«member»«_»,«members»', '\n«member»,«members»'],
  member: ['«key»:«value»', '«_»«key»«_»:«_»«value»', '«string»: «value»'],
  array: ['[«_»]', '[«entries»«_»]', '[«>entries»\n]', '[«entries»,]'],
  entries: ['«_»«value»', '«value»«_»,«entries»', '\n«value»,«entries»'],
  key: [
    ...['"a"', '"b"', '"c d"', '""', '"1"', '"@id"', '"#text"', '"p:q"', '"<<"', '"_x0020_"'],
    ...['"@xmlns"', '"@xmlns:p"', '"@xml:space"', '"?pi"', '"__proto__"', '"constructor"']
  ],
  scalar: ['1', 'true', 'false', 'null', '"x"', '""', 'TRUE', '-0', '9007199254740993'],
  number: ['0', '«digits»', '-«digits».«digits»', '«digits»e«digits»', '1.5E-«digits»', '2e+3'],
  digits: ['1', '0', '10', '25', '400', '12345678901234567890123'],
  string: ['"«piece»"', '"«piece»«piece»«piece»"'],
  piece: [
    ...[
      'a',
      ' ',
      'é',
      '😀',
      '\\n',
      '\\r',
      '\\t',
      '\\"',
      '\\\\',
      '\\/',
      '\\b',
      '\\u0000',
      '\\ud83d'
    ],
    ...['\\ude00', '\\u0085', '\\u2028', '\\ufeff', ': ', ' #', '- ', "'", '<', '&', ']]>', '---'],
    ...['no', '1', '.', 'e', '~', '*', '/*', '//', '{', '|']
  ],
  _: ['', '', '', '', '', '', ' ', ' ', '\n', '\n\n  ', '\t', '/* c */', ' // d\n', '/*\n*/']
}
