import {builtin} from 'redata/internal'
import {describe, expect, test} from 'vitest'
import {checkConflicts, checkSeparateEdits} from '../src/edits/check-three-way.ts'
import {Random} from '../src/edits/random.ts'

// They are small, so that edits fall on the same or neighbouring lines.
const samples = {
  'a.json': '{\n  "a": "x",\n  "b": ["p", "q", "r", "s"],\n  "c": {"d": "y"},\n  "e": "z"\n}\n',
  'a.jsonl': '{"a":"x","b":"y"}\n{"a":"p","b":"q"}\n',
  'a.yaml': "a: x # One\nb:\n  - n: p\n    m: 'q'\n  - n: r\n    m: s\nc: {t: u}\nd: v\n",
  'a.toml': 'a = "x"\nb = ["p", "q"]\n\n[c]\nd = \'y\' # One\ne = { f = "z" }\n',
  'a.xml': '<r>\n  <a>x</a>\n  <!-- One -->\n  <b><c>y</c><c>z</c></b>\n  <d k="1">p</d>\n</r>\n',
  'a.csv': 'a,b\r\nc,d\r\ne,"f"\r\ng,h\r\ni,j\r\n',
  'a.ini': '[s]\na = x\nb = y\nc = z\nd = p\n\n[t]\ne = q\n',
  'a.env': 'A=x\nexport B="y"\nC=z # One\nD=p\n',
  'a.properties': 'a=x\n# One\nb : y\nc=z\nd=p\n',
  'a.tfvars': 'a = "x"\nb = ["p", "q"]\nc = {\n  d = "y"\n}\n',
  'a.md': '---\na: x\nb: p\nc: y\nd: z\n---\nBody\n'
}

describe.each(Object.entries(samples))('%s', (filename, text) => {
  const format = builtin.detect(text, filename)

  test.each([
    ['edits to separate places merge to the result of making both', checkSeparateEdits, 25],
    ['any choice of sides can be read', checkConflicts, 5]
  ])('%s', (_, check, rounds) => {
    for (let seed = 0; seed < rounds; seed++)
      expect(() => check(text, format, new Random(seed)), `seed ${seed}`).not.toThrow()
  })
})
