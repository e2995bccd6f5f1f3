const json = [
  '// head\n{\n\t"a": 1, /* one */\n\t// about b\n\t"b" : [80,100,], // two\n\n\t"c": {\n\t\t"d": "\\u00e9",\n\t\t// left over\n\t},\n\t"e": [ /* none */ ],\n}\n// tail\n',
  '{ "a": 1\n, "b": [ true\n       , null ]\n, "c": {}\n}',
  '[1 /* a */, /* b */ 2, // c\n 3 // d\n , {"k" /* e */ : /* f */ "v"}]\n',
  '{"a":[[1,2],[3]],"b":{"c":"d"},"e":""}',
  '{\n    "name": "x",  \n\n\n    "list": [\n        {"id": 1.50},\n        {\n            "id": 2\n        }\n    ]\n}\n\n'
]

const yaml = [
  '# header\n\n# about a\na:   1   # one\nb:\n- x\n-   y: 1\n    z: [ p,  q ]  # flow\n\n\nc: # why\n    d: "e"\n    # f: off\n# last\n',
  "keep: |+\n  a\n\nfold: >- # note\n  b\n  c\n\n  # not a comment\n # a comment\nlit: |2\n     lead\n  x\nq: 'it''s'\nplain: one\n  two\nempty:\n",
  '%YAML 1.2\n---\n# first\n- - a\n  - b\n- k: v\n  l:\n-\n  m: n\n- # c\n  o: p\n- !Ref t\n...\n--- text\n---\n# none\n--- {a: 1, b}\n',
  'base: &base\n  x: 1\n  y: [1, 2]\nuse:\n  <<: *base\n  z: !tag\n    - 1\n? [a, b]\n: c\n200: ok\n? lone\n',
  'list: [\n  a, # one\n  # about b\n  b,\n  {c: d, "e":f},\n  g: h\n]\nmap: {\n  i: j # two\n  }\nnone: []  # three\nnil: {}',
  '  indented:\n     - a\n     - b: |\n          text\n  next: ~'
]

const xml = [
  '<?xml version="1.0"?>\n<!-- top -->\n<r xmlns="urn:r" xmlns:p=\'urn:p\'>\n\t<a  k = "1"\n\t    l=\'2\' />\n\n\t<!-- note -->\n\t<p:b>x &amp; &#233;</p:b  >\n\t<c><![CDATA[<raw>]]></c>\n\t<d></d>\n\t<e>\n\t</e>\n</r>\n<?end?>\n',
  '<p>one <b>two</b> <i>three<br/></i>\n  four<pre xml:space="preserve">\n <x/>\n</pre></p>',
  '<!DOCTYPE r [<!ENTITY t "text"><!ENTITY m "<m>in</m>">]>\n<r>\n  <a>&t;</a>\n  <b>&m;<c/></b>\n  <n xmlns:q="urn:q">\n    <q:o q:k="v">\n      <q:i/>\n    </q:o>\n  </n>\n</r>',
  '<a><b><c/></b><d e="f"/></a>'
]

const jsonl = ['{"a":1}\n\n{"a": [1, 2], "b": {}}\n[]\n"x"', '{"a":{"b":null}}\n']

const withCrlf = (texts: string[]): string[] => [
  ...texts,
  ...texts.map((text) => text.replaceAll('\n', '\r\n'))
]

/** Documents laid out in ways that no formatter would, by the name of their format. */
export const oddLayouts = {
  json: withCrlf(json),
  jsonl: withCrlf(jsonl),
  yaml: withCrlf(yaml),
  xml: withCrlf(xml)
}
