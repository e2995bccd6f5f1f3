import type {Grammar} from '../inputs.ts'

/** What the formats of keys and values share. Each adds its `statement`. */
const common: Grammar = {
  start: ['«lines»', '«lines»«lines»', '«lines»«statement»'],
  lines: ['«statement»\n', '«statement»\n«lines»', '«statement»\n«lines»', '«aside»\n«lines»'],
  aside: ['', '', '# note', '#', '  # deep', ' '],
  name: ['a', 'b', 'c', 'A', 'long_name', 'a.b', 'a-b', '__proto__'],
  equals: ['=', '=', ' = ', '   = ', '\t= ', '= '],
  word: ['x', '', '1', 'two words', 'é😀', 'a=b', 'a#b', '$a', '"q"', "it's"]
}

const ini: Grammar = {
  ...common,
  statement: [
    ...['«name»«equals»«word»', '«name»«equals»«word»', '«name»: «word»', '«name»', '; note'],
    ...['[«name»]', '[«name»]', '[«name»] ; why', '  «name»«equals»«word»', '!include «word»'],
    '«name»«equals»«word»«more»'
  ],
  more: ['\n  «word»', '\n  «word»«more»', '\n  # inner«more»', '\n«more»', ' \\\n«word»']
}

const gitconfig: Grammar = {
  ...common,
  start: ['«header»\n«lines»', '«header»\n«lines»«lines»', '«header»\n«lines»«statement»'],
  statement: ['\t«name»«equals»«value»', '«name»«equals»«value» ; why', '\t«name»', '«header»'],
  header: ['[«name»]', '[«name» "«name»"]', '[«name» "«name»"] # why', '[a "\\"\\\\"]'],
  name: ['a', 'b', 'c', 'A', 'longName', 'a-b'],
  value: ['«word»', '"«word» #"', '«word»\\\n  «value»', '\\t\\n\\"«value»', '" "«value»']
}

const env: Grammar = {
  ...common,
  statement: ['«name»=«value»', 'export «name»=«value»', '«name»«equals»«value» # why', '«name»'],
  value: ['«word»', '"«quoted»"', "'«quoted»'", "'a'\\''b'"],
  quoted: ['x', '', 'a # b', '$a', 'a\nb=1', '\\n', '\\"', '\\\\', '«quoted»«quoted»']
}

const properties: Grammar = {
  ...common,
  statement: ['«name»«equals»«value»', '«key»:«value»', '  «key» «value»', '«key»', '! note'],
  key: ['«name»', '«name»\\ «name»', '\\#«name»', '«name»\\\n  «name»', 'é', '\\u00e9'],
  value: ['«word»', '«word»\\\n  «value»', '\\u00E9«value»', '\\\\', '\\ «value»', '«word» ', '\\']
}

export const lines = {ini, gitconfig, env, properties}
