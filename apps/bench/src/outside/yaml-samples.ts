/** Small files with what the real ones have little of. Model-written. */
export const yamlSamples: Readonly<Record<string, string>> = {
  'old-types.yaml': `on: push
become: yes
flags: [on, Off, 'no', 22:22]
mode: 0644
max: 1_000
rate: 1e3
mask: 0x1F
ports: 80,443
day: 2031-04-09
at: 2031-04-09 10:00:00
quoted: ["yes", '0644', "2031-04-09"]
`,
  'flow.yaml': `e: {c: }
f: {a: , b: 1, c: }
g: [a: , b]
h: {k: !Tag , l: &x , m: *x }
i: {
  p: ,
  q: [1, 2],
  r:
}
`,
  'blocks.yaml': `keep: |+
  a

folded: >
  b
  c
steps:
  - run: |
      echo one
  - |-
    two
script: |
  echo hi
name: x
`,
  'last-block.yaml': 'name: x\nlist:\n- a\nscript: |\n  echo hi\n',
  'merges.yaml': `a: &a {racks: 2, lamp: no}
b: &b
  shelves: 3
oven:
  <<: *a
  <<: *b
  fuel: gas
`
}
