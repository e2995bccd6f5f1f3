import type {Grammar} from '../inputs.ts'

export const hcl: Grammar = {
  start: [
    '«statements»',
    '«statements»«statements»',
    '# top\n\n«statements»',
    '«statements»z = «value»'
  ],
  statements: ['«statement»', '«statement»«statements»', '«statement»\n«statements»'],
  statement: [
    ...['«name»«digit» = «value»«end»', '«name»«digit»«_»=«_»«value»«end»', '«header» {}«end»'],
    ...['«header» {«>body»}«end»', '«header» {«>body»}«end»', '«header» { «name» = «value» }«end»'],
    ...['// above\n«statement»', '/* a */ «statement»', '«name»«digit» = «heredoc»\n']
  ],
  body: ['\n', '\n«statements»', ' # opener\n«statements»'],
  header: ['block', 'one «label»', 'two «label» «label»'],
  label: ['"a"', '"b c"', 'a', '"\\u00e9"'],
  name: ['a', 'long_name', 'é', 'a-b', 'for', 'true'],
  digit: [...'0123456789'],
  value: ['«scalar»', '«scalar»', '«string»', '«tuple»', '«object»', '«expression»'],
  scalar: ['1', '-2.50', '007', '1e3', 'true', 'null', '""'],
  tuple: ['[]', '[«entries»]', '[«>rows»\n]', '[«entries»,«_»]', '[\n«heredoc»\n,«value»]'],
  entries: ['«value»', '«value»,«_»«entries»', '«value»«end», «entries»'],
  rows: ['\n«value»,', '\n«value», # row«rows»', '\n\n# loose\n\n«value»,«rows»'],
  object: ['{}', '{ «pair» }', '{«pair», «pair»}', '{«>pairs»\n}', '{«_»«pair»«end»«pair»}'],
  pairs: ['\n«pair»', '\n«pair»,«pairs»', '\n«pair» // pair«pairs»', '\nh = «heredoc»«pairs»'],
  pair: ['«key» = «value»', '«key»«_»:«_»«value»'],
  key: ['k«digit»', '"k «digit»"', '(var.k«digit»)', '"${k}«digit»"', '«digit»'],
  expression: [
    ...['var.a', 'a[0].b', 'a.*.b', 'a[*]', '!a', '-a', 'f(«value»,«_»b...)', 'p::f(«_»)'],
    ...['a«_»+«_»«value»', 'a?«value»:«value»', '(\n«value»\n)', 'f(«>rows»\n)', 'f(«object»)'],
    ...['[for a in«tuple»:a if a>1]', '{for k,v in a:k=>«value»...}']
  ],
  string: ['"«piece»"', '"«piece»«piece»«piece»"'],
  heredoc: ['<<E\n«piece»\nE', '<<-E\n  «piece»\n    «piece»\n\n  E', '<<E\nE'],
  piece: [
    ...['a', ' ', '😀', '\\n', '\\"', '\\\\', '\\u0000', '$', '%', '$${', '%%{', '#', '/*', '}'],
    ...['${a}', '${«_»«expression»«_»}', '${~ a ~}', '%{ if a }b%{ else } %{ endif }']
  ],
  end: ['\n', '\n', '\n', ' # end\n', '  // end\n', ' /* end */\n'],
  _: ['', '', ' ', ' ', '  ', '\t', ' /* c */ ']
}
