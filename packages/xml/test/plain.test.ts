import fc from 'fast-check'
import {expect, test} from 'vitest'
import {entriesIn} from '../../../test/support/plain-changes.ts'
import {dump, load, loadAll} from '../src/index.ts'

const pom = `<?xml version="1.0"?>
<!-- top -->
<m:project xmlns:m="urn:m" id='1'>
  <m:name> web </m:name>
  <m:script><![CDATA[a < b]]></m:script>
  <!-- first -->
  <m:dep n="a"><m:v>1.50</m:v></m:dep>
  <m:dep n="b"><m:v>2</m:v></m:dep> <!-- second -->
  <m:empty/>
</m:project>
`

function edited(edit, options) {
  const value = load(pom, {stripNamespaces: true, ...options})
  edit(value.project)
  return dump(value, {stripNamespaces: true, ...options, original: pom})
}

test('loads by the compact mapping, with its options', () => {
  expect(load('<a id="1"><b>2</b></a>')).toEqual({a: {'@id': '1', b: '2'}})
  expect(loadAll('<a><b>2</b></a>', {arrays: ['b'], inferTypes: true})).toEqual([{a: {b: [2]}}])
})

test('dumps afresh', () => {
  expect(dump({a: {$id: 1, b: ['<', 2]}}, {attributePrefix: '$', indent: 0})).toBe(
    '<a id="1"><b>&lt;</b><b>2</b></a>\n'
  )
})

test.for([
  ['nothing', () => {}, '', ''],
  ['padded text', (project) => Object.assign(project, {name: 'api'}), ' web ', ' api '],
  ['CDATA', (project) => Object.assign(project, {script: 'c < d'}), 'a < b', 'c < d'],
  ['an attribute', (project) => Object.assign(project, {'@id': 2}), "id='1'", "id='2'"],
  ['a number', ({dep}) => Object.assign(dep[1], {v: 3}), '>2<', '>3<'],
  [
    'an empty element',
    (project) => Object.assign(project, {empty: 'x'}),
    '<m:empty/>',
    '<m:empty>x</m:empty>'
  ],
  [
    'a new element',
    (project) => Object.assign(project, {z: 1}),
    '<m:empty/>',
    '<m:empty/>\n  <m:z>1</m:z>'
  ],
  ['a last entry', ({dep}) => dep.push({'@n': 'c'}), 'second -->', 'second -->\n  <m:dep n="c"/>'],
  ['a first entry', ({dep}) => dep.unshift('0'), '<!-- first', '<m:dep>0</m:dep>\n  <!-- first'],
  ['a removal', ({dep}) => dep.pop(), /\n.*n="b".*/, '']
])('changes only %s', ([, edit, from, to]) => {
  expect(edited(edit, {inferTypes: true})).toBe(pom.replace(from, to))
})

test('loads as the value, after any changes', () => {
  const options = {arrays: ['m:dep']}
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(), fc.nat(2)), {maxLength: 4}), (steps) => {
      const value = load(pom, options)
      for (const [at, kind] of steps) {
        const entries = entriesIn(value['m:project']).filter(([, key]) => key !== '@xmlns:m')
        const [holder, key] = entries[at % entries.length]
        if (Array.isArray(holder)) holder.splice(kind, 0, structuredClone(holder[key]))
        else if (kind === 0 && Object.keys(holder).length > 1) delete holder[key]
        else if (key !== 'm:dep') holder[kind === 1 ? key : `${key}x`] = 'a & b'
      }
      expect(load(dump(value, {...options, original: pom}), options)).toEqual(value)
    }),
    {seed: 21, numRuns: 300}
  )
})
