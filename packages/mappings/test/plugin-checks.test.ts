import {build, fromJs} from '@redata/core'
import {checkMapping} from '@redata/core/testing'
import {test} from 'vitest'
import {dotnet, items, jsonml, named, w3c} from '../src/index.ts'

const values = fromJs({a: [1.5, 'é😀', true, null, [], {}], b: {c: ' 007 ', d: ''}})

test.each([dotnet(), items(), named(), w3c()])('checkMapping $name', (mapping) =>
  checkMapping(mapping, values)
)

test('checkMapping jsonml', () =>
  checkMapping(jsonml(), build.element('p', {a: 'b'}, ['Some ', build.element('br'), ' text'])))
