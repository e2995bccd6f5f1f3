import {expect, test} from 'vitest'

const samples = {
  json: '{\n  // why\n  "a": "old", "b": 1.50,\n}\n',
  toml: "# why\na = 'old'\nb = 1_000\nat = 1979-05-27\n",
  ini: '; why\na  = old\n\n[s]\nb=1\n',
  env: '# why\nexport a="old"\nb=1\n',
  properties: '! why\na : old\nb 1\n',
  hcl: '# why\na  = "old"\nbb = var.x\n',
  frontmatter: '---\na: old # why\n---\n# Body\n'
}

test.for(Object.entries(samples))('%s is loaded, changed and dumped', async ([name, original]) => {
  const {load, loadAll, dump} = await import(`../../packages/${name}/src/index.ts`)
  const value = load(original)
  expect(loadAll(original)).toEqual([value])
  expect(dump(value, {original})).toBe(original)
  expect(dump({...value, a: 'new'}, {original})).toBe(original.replace('old', 'new'))
  expect(load(dump(value))).toEqual(value)
})

test('a table is a list of rows', async () => {
  const {load, dump} = await import('../../packages/csv/src/index.ts')
  const original = 'n;price\r\n"a";1.50\r\nb;2\r\n'
  const rows = load(original, {inferTypes: true})
  rows[1].price++
  expect(dump(rows, {inferTypes: true, original})).toBe(original.replace('2', '3'))
})

test('a date stays a date in TOML', async () => {
  const {dump} = await import('../../packages/toml/src/index.ts')
  const original = 'at = 1979-05-27T07:32:00Z\n'
  expect(dump({at: new Date('1979-05-27T07:32:00Z')}, {original})).toBe(original)
  expect(dump({at: '2000-01-01'}, {original})).toBe('at = 2000-01-01\n')
  expect(dump({at: new Date(0)})).toBe('at = 1970-01-01T00:00:00.000Z\n')
})

test('JSON Lines are documents', async () => {
  const {loadAll, dumpAll} = await import('../../packages/json/src/index.ts')
  const original = '{"a": 1.0}\n{"a": 2}\n'
  expect(dumpAll([...loadAll(original), {a: 3}], {original})).toBe(`${original}{"a": 3}\n`)
})
