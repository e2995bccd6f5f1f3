import {type Grammar, oddCharacters} from '../inputs.ts'

/** Texts that would end a key, string, name or comment, if a writer let them. */
export const hostile: Grammar = {
  start: ['«piece»', '«piece»«piece»', 'a«piece»«piece»b', '«piece»«start»'],
  piece: [
    ...oddCharacters,
    ...'"\'\\<>&#%*!?|-:,[]{}@`=/a1',
    ...['*/', '/*', '//', '-->', '--', '?>', ']]>', ']>', '</r>', '<x/>', '&e;', '" x="', ': '],
    ...[
      ' #',
      '- ',
      '\n---\n',
      '\n...\n',
      '\nx: 1',
      '<<',
      'null',
      'xmlns',
      'xml',
      'p:',
      '%21',
      '!!'
    ],
    ...['tag:yaml.org,2002:', 'str', '<!ENTITY e "x">', '<!ATTLIST r x CDATA "y">', '_x0041_']
  ]
}
