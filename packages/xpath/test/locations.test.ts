import type {Nodes} from '@redata/core'
import {fromXml} from '@redata/xml'
import {fromYaml} from '@redata/yaml'
import {expect, test} from 'vitest'
import {type Location, leavesOf, locationOf, nodeOf} from '../src/internal.ts'

function locationsIn(tree: Nodes): Record<string, Location> {
  const leaves = [...leavesOf(nodeOf(tree, {standard: false}))]
  return Object.fromEntries(leaves.map((leaf) => [leaf.path, locationOf(leaf)]))
}

test('a value is a whole member or an entry', () => {
  expect(locationsIn(fromYaml('a: 1\nb: [x, y]\nc: []\n'))).toMatchObject({
    '/a': {role: 'member', holder: {name: 'a'}, object: {type: 'object'}, detours: []},
    '/b[2]': {role: 'entry', holder: {type: 'array'}, index: 1},
    '/c': {role: 'member', holder: {name: 'c'}}
  })
})

test('markup is a child or an attribute', () => {
  expect(locationsIn(fromXml('<a x="" y=""><b/>t<![CDATA[u]]></a>'))).toMatchObject({
    '/a/@y': {role: 'attribute', holder: {name: 'a'}, index: 1},
    '/a/b': {role: 'child', index: 0, count: 1},
    '/a/text()': {role: 'child', index: 1, count: 2}
  })
})

test('aliases and merges on the way are named, outermost first', () => {
  const yaml = 'n: &n 1\nl: &l [2]\na: &a {x: *l}\nb: &b {y: *n}\nc: {<<: [*a, *b], own: 3}\n'
  expect(locationsIn(fromYaml(yaml))).toMatchObject({
    '/b/y': {detours: []},
    '/c/own': {detours: []},
    '/c/y': {detours: [{type: 'merge', anchor: 'b', member: {name: 'y'}, heir: {type: 'object'}}]},
    '/c/x[1]': {
      detours: [
        {type: 'merge', anchor: 'a'},
        {type: 'alias', anchor: 'l'}
      ]
    }
  })
})
