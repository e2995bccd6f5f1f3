import type {Grammar} from '../inputs.ts'

export const mixed: Grammar = {
  start: [
    '«json»',
    '«xml»',
    '«yaml»\n',
    '«yaml»\n---\n«yaml»',
    '<!DOCTYPE a [<!ENTITY e "t">]>«xml»'
  ],
  json: ['{«member»}', '[«value»]', '{«member»«comma»«member»}', '[«value»«comma»«value»]', '[]'],
  member: ['«key»: «value»', '«key»:«value»'],
  value: ['«scalar»', '«scalar»', '«json»', '«xml»', '---«>part»\n'],
  comma: [',', ', ', '\n', ',,', ' '],
  xml: ['<a>«content»</a>', '<b k="v">«content»</>', "<'c d'>«content»</>", '<e/>«xml»'],
  content: [
    ...['«scalar»', '«json»', '«xml»', '«json» text', '---«>part»\n', '«content»«content»'],
    ...['&amp;', '&e;', '<![CDATA[[1]]]>', '<!-- c -->', '<?pi?>', '\n']
  ],
  part: ['\n«yaml»'],
  yaml: ['«key»: «>inYaml»', '«key»: «>inYaml»\n«yaml»', '- «>inYaml»\n- «>yaml»', '«key»:«>part»'],
  inYaml: ['«scalar»', '«json»', '«xml»', '&a «json»', '!t «xml»', '*a', '|\ntext', '\n<<: *a'],
  key: ['a', 'b', 'c d', '"e"', "'f'", '1', '__proto__'],
  scalar: ['x', '1', '.75', 'true', 'null', '"q\\n"', "'s'", 'two words', 'x # c', '']
}
