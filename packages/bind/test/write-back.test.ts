import fc from 'fast-check'
import {parse, stringify} from 'redata'
import {describe, expect, test} from 'vitest'
import {z} from 'zod'
import {annotate, bind, safeBind, unbindText, writeBack} from '../src/index.ts'
import {cases, twoWay} from './generated.ts'
import {xsi} from './support.ts'

/** The text after a change to the value that it binds to. It must bind to the changed value. */
function changed<Schema extends z.ZodType>(
  schema: Schema,
  text: string,
  change: (value: z.output<Schema>) => void,
  options: {
    from?: 'yaml' | 'toml' | 'csv' | 'ini' | 'env' | 'jsonl' | 'hcl' | 'properties' | 'frontmatter'
    ignoreCase?: boolean
  } = {}
): string {
  const tree = parse(text, options)
  const value = bind(schema, tree, options)
  change(value)
  expect(writeBack(schema, tree, value, options)).toBe(tree)
  const result = stringify(tree)
  expect.soft(bind(schema, result, options)).toEqual(value)
  return result
}

const set = (fields: object) => (value: object) => void Object.assign(value, fields)
const lines = (...each: string[]): string => `${each.join('\n')}\n`

describe('markup', () => {
  const Dependency = z.object({id: z.string(), version: z.string().optional(), group: z.string()})
  const Project = z.object({dependencies: z.array(Dependency)})
  const entry = (id: string, ...more: string[]): string[] => [
    '    <m:dependency>',
    '      <m:group>g</m:group>',
    `      <m:id>${id}</m:id>`,
    ...more.map((line) => `      ${line}`),
    '    </m:dependency>'
  ]
  const project = (...entries: string[][]): string =>
    lines(
      '<m:project xmlns:m="urn:m">',
      '  <!-- ours -->',
      '  <m:dependencies>',
      ...entries.flat(),
      '  </m:dependencies>',
      '  <m:other/>',
      '</m:project>'
    )
  const [a, b] = [entry('a', '<m:version>1</m:version>'), entry('b', '<m:scope>test</m:scope>')]

  test('changes, adds, removes and moves entries, which keep what the schema passes over', () => {
    const after = (change: (list: Array<z.output<typeof Dependency>>) => unknown): string =>
      changed(Project, project(a, b), (value) => void change(value.dependencies))
    expect(after(() => {})).toBe(project(a, b))
    expect(after(([first = {}]) => set({version: '2'})(first))).toBe(
      project(entry('a', '<m:version>2</m:version>'), b)
    )
    expect(after((list) => list.push({id: 'c', version: '3', group: 'g'}))).toBe(
      project(a, b, entry('c', '<m:version>3</m:version>'))
    )
    expect(after((list) => list.shift())).toBe(project(b))
    expect(after((list) => list.reverse())).toBe(project(b, a))
    expect(after(([, second = {}]) => set({version: '2'})(second))).toBe(
      project(a, entry('b', '<m:version>2</m:version>', '<m:scope>test</m:scope>'))
    )
  })

  test('follows attributes, case and the spelling of scalars', () => {
    const Row = z.object({id: z.number(), on: z.boolean(), note: z.string().optional()})
    const xml = "<r><ROW ID='1' On='0'/><ROW x='y'><id> 2 </id><on>False</on></ROW></r>"
    const result = changed(
      z.object({row: z.array(Row)}),
      xml,
      ({row}) => {
        set({id: 3, on: true})(row[1] ?? {})
        row.splice(1, 0, {id: 9, on: true, note: 'n'})
      },
      {ignoreCase: true}
    )
    expect(result).toBe(
      "<r><ROW ID='1' On='0'/><ROW ID='9' On='1' note='n'/><ROW x='y'><id> 3 </id><on>True</on></ROW></r>"
    )
  })

  const Code = z.enum({Ok: 100, Gone: 410})
  const Numbers = z.array(z.number())
  const nil = (name: string, value: boolean): string =>
    `<r ${xsi}><${name} xsi:nil="${value}"></${name}></r>`
  test.each<[z.ZodType, string, unknown, string]>([
    [z.string(), '<r><v><![CDATA[a]]></v></r>', '<', '<r><v><![CDATA[<]]></v></r>'],
    [Code, '<r v="Ok"/>', 410, '<r v="Gone"/>'],
    [z.date(), '<r v="2024-05-31"/>', new Date('2025-01-02'), '<r v="2025-01-02"/>'],
    [z.date(), '<r v="2024-05-31T09:30+02:00"/>', new Date(0), '<r v="1970-01-01T02:00+02:00"/>'],
    [
      z.coerce.date(),
      '<r v="Fri, 31 May 2024 09:30:00 GMT"/>',
      new Date(0),
      '<r v="Thu, 01 Jan 1970 00:00:00 GMT"/>'
    ],
    [z.number().nullable(), '<r><v>1</v><w/></r>', null, '<r><w/></r>'],
    [z.number().nullish(), '<r><v>1</v></r>', null, nil('v', true)],
    [z.number().nullable(), nil('v', true), 1, `<r ${xsi}><v>1</v></r>`],
    [z.string().optional(), '<r><v>a</v></r>', '', nil('v', false)],
    [z.number().default(1), '<r a="1"/>', 2, '<r a="1"><v>2</v></r>'],
    [Numbers, '<r v="1"/>', [2], '<r v="2"/>'],
    [Numbers, '<r v="1"/>', [1, 2], '<r><v>1</v><v>2</v></r>'],
    [Numbers, '<r><v>1</v><w/></r>', [0, 1, 2], '<r><v>0</v><v>1</v><v>2</v><w/></r>'],
    [Numbers.optional(), '<r><v>1</v><v>2</v><w/></r>', [], '<r><v></v><w/></r>'],
    [z.set(z.number()), '<r><v>1</v><v>1</v></r>', new Set([1, 2]), '<r><v>1</v><v>2</v></r>'],
    [
      annotate(Numbers, {wrapper: 'all', name: 'n'}),
      '<r><all/></r>',
      [1],
      '<r><all><n>1</n></all></r>'
    ],
    [annotate(z.number(), {text: true}), '<r a="b"> 1 </r>', 2, '<r a="b"> 2 </r>'],
    [
      annotate(z.number(), {xpath: 'p[@k="b"]/@n'}),
      '<r><p n="1"/><p k="b" n="1"/></r>',
      2,
      '<r><p n="1"/><p k="b" n="2"/></r>'
    ],
    [
      annotate(z.number().optional(), {xpath: 'a/b/@c'}),
      '<r><a><z/></a></r>',
      2,
      '<r><a><z/><b c="2"/></a></r>'
    ],
    [
      z.record(z.string(), z.number()),
      '<r><v a="1" b="2"/></r>',
      {a: 1, c: 3},
      '<r><v a="1" c="3"/></r>'
    ],
    [
      z.unknown(),
      '<r><v a="1">t</v></r>',
      {'@a': '2', '@b': '3', '#text': 'u'},
      '<r><v a="2" b="3">u</v></r>'
    ]
  ])('writes a field where it was read from (%#)', (v, xml, value, expected) => {
    expect(changed(z.object({v}), xml, set({v: value}))).toBe(expected)
  })

  test('moves to another option of a union', () => {
    const Cat = annotate(z.object({name: z.string()}), {type: 'Cat'})
    const Dog = annotate(Cat.extend({tricks: z.number()}), {type: 'Dog'})
    const xml = (pet: string): string => `<r ${xsi}><pet ${pet}/></r>`
    const Owner = z.object({pet: z.union([Cat, Dog])})
    expect(
      changed(Owner, xml('name="a" x="y" xsi:type="Cat"'), ({pet}) => set({tricks: 1})(pet))
    ).toBe(xml('name="a" tricks="1" x="y" xsi:type="Dog"'))
  })
})

describe('values', () => {
  const Server = z.object({
    host: z.string(),
    port: z.number().default(80),
    tags: z.array(z.string()).optional()
  })
  const Servers = z.object({servers: z.array(Server)})

  test('keeps comments, defaults, text for a number and one value for a list', () => {
    const yaml = lines(
      'servers:',
      '  - port: "81" # why',
      '    host: a',
      '    tags: x',
      '  - host: b',
      '    more: 1'
    )
    const result = changed(Servers, yaml, ({servers}) => {
      set({port: 82, tags: ['w']})(servers[0] ?? {})
      set({host: 'c'})(servers[1] ?? {})
      servers.push({host: 'd', port: 83})
    })
    expect(result).toBe(
      lines(
        'servers:',
        '  - port: "82" # why',
        '    host: a',
        '    tags: w',
        '  - host: c',
        '    more: 1',
        '  - port: "83"',
        '    host: d'
      )
    )
    expect(changed(Server, 'host: a\ntags: x\n', set({tags: ['x', 'z']}))).toBe(
      'host: a\ntags:\n  - x\n  - z\n'
    )
  })

  test('changes one user of an anchor', () => {
    const Two = z.object({a: Server, b: Server})
    const yaml = 'a: &a {host: x, port: 1}\nb:\n  <<: *a\n'
    expect(changed(Two, yaml, ({b}) => set({port: 2})(b))).toBe(`${yaml}  port: 2\n`)
  })

  test('writes a version that a number would spoil as text', () => {
    const Versions = z.object({v: z.array(z.string())})
    expect(changed(Versions, '{"v": [3.8]}', ({v}) => void v.push('3.9', '3.10'))).toBe(
      '{"v": [3.8, 3.9, "3.10"]}'
    )
  })

  test.each([
    ['toml', '# a\nport = 1 # b\nx = 0x10\n', '# a\nport = 2 # b\nx = 0x10\n'],
    ['hcl', 'port = 1 # b\nx    = var.y\n', 'port = 2 # b\nx    = var.y\n'],
    ['ini', '; a\nport=1\n[x]\ny=z\n', '; a\nport=2\n[x]\ny=z\n'],
    ['env', 'export port="1"\nX=y\n', 'export port="2"\nX=y\n'],
    ['properties', 'port : 1\nx=y\n', 'port : 2\nx=y\n'],
    ['frontmatter', '---\nport: 1\n---\nBody\n', '---\nport: 2\n---\nBody\n']
  ] as const)('works in %s', (from, text, expected) => {
    expect(changed(z.object({port: z.number()}), text, set({port: 2}), {from})).toBe(expected)
  })

  test('adds rows, lines and documents', () => {
    const Rows = z.array(z.object({n: z.number().nullable(), on: z.boolean()}))
    const add = (rows: z.output<typeof Rows>): void => void rows.push({n: null, on: true})
    expect(changed(Rows, 'on;x;n\nFALSE;y;1\n', add, {from: 'csv'})).toBe(
      'on;x;n\nFALSE;y;1\nTRUE;;\n'
    )
    const line = '{"n":1,"on":false,"x":1}\n'
    for (const text of [line, line + line])
      expect(changed(Rows, text, add, {from: 'jsonl'})).toBe(`${text}{"n":null,"on":true}\n`)
  })

  test('writes dates as dates in TOML', () => {
    const Dates = z.object({a: z.date(), b: z.date(), c: z.date().optional()})
    const day = new Date('2025-01-02')
    const toml = 'a = 2024-05-31\nb = "2024-05-31"\n'
    expect(changed(Dates, toml, set({a: day, b: day, c: day}), {from: 'toml'})).toBe(
      'a = 2025-01-02\nb = "2025-01-02"\nc = 2025-01-02T00:00:00.000Z\n'
    )
  })
})

describe('what cannot be written', () => {
  const Schema = z.object({
    n: z.array(z.number().min(1)),
    count: annotate(z.number(), {xpath: 'count(n)'}),
    size: z.string().transform((text) => text.length),
    mail: z.email().catch(''),
    name: z.preprocess((text) => String(text).trim(), z.string())
  })
  const texts = [
    '<r size="abc" mail="no" name=" a "><n>1</n></r>',
    '{"size": "abc", "mail": "no", "name": " a ", "n": [1]}'
  ]

  test.each(texts)('does no harm while it is unchanged', (text) => {
    const result = changed(Schema, text, set({n: [1, 2], count: 2, name: 'b'}))
    expect(result).toMatch(/"abc".*"no".*"b".*1.*2/)
  })

  test.each<[object, RegExp]>([
    [{n: [0]}, /Too small.*`value.n\[0\]`/],
    [{n: [1, 2]}, /would bind to another value, at `value.count`/],
    [{n: [2], size: 1}, /transform.*`value.size`/],
    [{n: [2], mail: 'x'}, /email.*`value.mail`/]
  ])('is refused, and leaves the tree as it was (%#)', (fields, reason) => {
    for (const text of texts) {
      const tree = parse(text)
      const value = {...bind(Schema, tree), ...fields}
      expect(() => writeBack(Schema, tree, value)).toThrow(reason)
      expect(tree).toEqual(parse(text))
    }
  })

  test('needs a tree that binds', () => {
    expect(() => writeBack(z.number(), '1' as never, 2)).toThrow('`parse`')
    expect(() => writeBack(z.number(), parse('"a"'), 2)).toThrow('Expected a number')
  })
})

test('turns any value of a generated schema into any other', () => {
  let count = 0
  for (const [seed, {text, schema, data}] of fc
    .sample(cases(twoWay), {seed: 4, numRuns: 150})
    .entries()) {
    const values = fc
      .sample(data, {seed, numRuns: 4})
      .flatMap((each) => schema.safeParse(JSON.parse(JSON.stringify(each))).data ?? [])
    for (const to of ['xml', 'json', 'yaml'] as const) {
      // XML cannot hold every value, so this starts from those that it gave.
      const texts = values.map((value) => unbindText(schema, value, {to}))
      const [first, ...others] = texts.filter((each) => safeBind(schema, each, {from: to}).success)
      for (const other of others) {
        const [tree, value] = [parse(first ?? '', {from: to}), bind(schema, other, {from: to})]
        const label = `${text} from ${first} to ${other}`
        expect.soft(() => writeBack(schema, tree, value), label).not.toThrow()
        expect.soft(bind(schema, stringify(tree), {from: to}), label).toEqual(value)
        count++
      }
    }
  }
  expect(count).toBeGreaterThan(500)
}, 120_000)
