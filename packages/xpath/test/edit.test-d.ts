// `pnpm typecheck` checks this file; nothing runs it.

import {expectTypeOf} from 'vitest'
import type {AddEdit, DeleteEdit, Edit, RenameEdit, SetEdit} from '../src/index.ts'

expectTypeOf<Extract<Edit, {op: 'set'}>>().toEqualTypeOf<SetEdit>()
expectTypeOf<Extract<Edit, {op: 'add'}>>().toEqualTypeOf<AddEdit>()
expectTypeOf<Extract<Edit, {op: 'delete'}>>().toEqualTypeOf<DeleteEdit>()
expectTypeOf<Extract<Edit, {op: 'rename'}>>().toEqualTypeOf<RenameEdit>()

export const bump: SetEdit = {op: 'set', path: '/a', expr: '. + 1'}
// @ts-expect-error: it takes a value or an expression, not both.
export const both: AddEdit = {op: 'add', path: '/a', value: 1, expr: '1'}
