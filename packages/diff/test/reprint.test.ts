import {fromJson, toJson} from '@redata/json'
import {fromYaml, toYaml} from '@redata/yaml'
import {expect, test} from 'vitest'
import {merge, patch} from '../src/index.ts'

const chart = `# The image
image:
  tag: "1.0"   # pinned
  pull: Always
ports:
  - 80    # http
  - 0x1BB # https
`

test('an override changes only the lines that it has to', () => {
  const override = {image: {tag: '2.0', pull: null}, ports: [80, 443], debug: true}
  const expected = `${chart.replace('1.0', '2.0').replace('  pull: Always\n', '')}debug: true\n`
  expect(toYaml(merge(fromYaml(chart), override))).toBe(expected)
})

test('so does a patch', () => {
  const tree = fromJson('{\n\t// Why\n\t"a": [1.50, 2],\n\t"b": 1\n}\n')
  patch(tree, [
    {op: 'add', path: '/a/1', value: 7},
    {op: 'replace', path: '/b', value: 'x'}
  ])
  expect(toJson(tree)).toBe('{\n\t// Why\n\t"a": [1.50, 7, 2],\n\t"b": "x"\n}\n')
})
