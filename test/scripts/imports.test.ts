import {expect, test} from 'vitest'
import {importFaults} from '../../scripts/imports/rules.ts'
import {withWorkspace} from './workspace.ts'

const exports = {
  '.': {'redata-source': './src/index.ts'},
  './node': {'redata-source': './src/node.ts'}
}
const core = {name: '@redata/core', exports, dependencies: {'@types/unist': '3'}}
const sound = {
  'packages/core/package.json': core,
  'packages/core/src/index.ts': "export * from './tree.ts'",
  'packages/core/src/tree.ts': "import type {Node} from 'unist'\nimport type {A} from './index.ts'",
  'packages/core/src/node.ts': "import 'node:fs'",
  'packages/json/package.json': {
    name: '@redata/json',
    exports,
    dependencies: {'@redata/core': '0'}
  },
  'packages/json/src/index.ts': "import '@redata/core'"
}

test('a sound workspace has no faults', async () => {
  expect(await withWorkspace(sound, importFaults)).toEqual([])
})

test.each([
  ["import './index.ts'", 'has the cycle src/index.ts → src/tree.ts → src/index.ts'],
  ["import 'unist'", 'src/tree.ts imports unist, which is no declared dependency'],
  ["await import('zod/v4')", 'src/tree.ts imports zod/v4, which is no declared dependency'],
  ["import '../../a.ts'", 'src/tree.ts imports ../../a.ts, which is no declared dependency'],
  ["import 'fs'", 'src/tree.ts imports fs outside a /node subpath'],
  ["export const name = 'yaml'", 'src/tree.ts names the format yaml']
])('%s is a fault in core', async (code, fault) => {
  const files = {...sound, 'packages/core/src/tree.ts': code}
  expect(await withWorkspace(files, importFaults)).toEqual([`@redata/core: ${fault}`])
})

test('code for Node must not be reachable from the main entry point', async () => {
  const files = {...sound, 'packages/core/src/tree.ts': "import './node.ts'"}
  expect(await withWorkspace(files, importFaults)).toContain(
    '@redata/core: src/node.ts imports node:fs outside a /node subpath'
  )
})

test('a dependency must not point up', async () => {
  const dependencies = {...core.dependencies, '@redata/json': '0'}
  const files = {...sound, 'packages/core/package.json': {...core, dependencies}}
  expect(await withWorkspace(files, importFaults)).toEqual([
    'Cycle: @redata/core → @redata/json → @redata/core',
    '@redata/core: depends on @redata/json, which is not below it'
  ])
})

test('a format must not import what is internal', async () => {
  const files = {...sound, 'packages/json/src/index.ts': "import '@redata/core/internal'"}
  expect(await withWorkspace(files, importFaults)).toEqual([
    '@redata/json: src/index.ts imports @redata/core/internal, which is not public'
  ])
})

test("core's folders import only those below them", async () => {
  const files = {
    ...sound,
    'packages/core/src/contracts/a.ts': "import type {B} from '../write/b.ts'",
    'packages/core/src/write/b.ts': "import '../contracts/a.ts'"
  }
  expect(await withWorkspace(files, importFaults)).toEqual([
    '@redata/core: src/contracts/a.ts imports src/write/b.ts, which is above it'
  ])
})
