import {expect, test} from 'vitest'
import {snapshotsOf} from '../../scripts/api/snapshots.ts'
import {withWorkspace} from './workspace.ts'

test('a snapshot shows all that users can depend on, and nothing else', async () => {
  const exports = {'.': {types: './dist/index.d.ts'}, './internal': {types: './dist/box.d.ts'}}
  const files = {
    'packages/a/package.json': {name: 'a', type: 'module', exports},
    'packages/a/dist/index.d.ts': "export {type Box, open} from './box.js'",
    'packages/a/dist/box.d.ts': `
      export interface Lid { tight?: boolean }
      export interface Secret {}
      export declare class Box {
        #private
        /** @internal */
        secret: Secret
        /** How wide. */
        readonly width: number
      }
      export declare function open(lid: Lid): Box`
  }
  const snapshots = await withWorkspace(files, snapshotsOf)
  expect([...snapshots.keys()]).toEqual(['a'])
  expect(snapshots.get('a').split('\n\n')).toEqual([
    '// a',
    'class Box {\n  readonly width: number\n}\nexport type {Box}',
    'export function open(lid: Lid): Box',
    '// Mentioned above, but not exported',
    'interface Lid {\n  tight?: boolean\n}\n'
  ])
})
