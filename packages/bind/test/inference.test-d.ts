import {expectTypeOf} from 'vitest'
import {z} from 'zod'
import * as mini from 'zod/mini'
import {
  annotate,
  type BindError,
  bind,
  bindRecords,
  safeBind,
  unbind,
  update
} from '../src/index.ts'

declare const chunks: AsyncIterable<string>
const Item = z.object({id: annotate(z.number(), {attribute: true}).min(1), at: z.date().optional()})
type Item = {id: number; at?: Date | undefined}

expectTypeOf(annotate(Item, {root: 'Item'})).toEqualTypeOf<typeof Item>()
expectTypeOf(bind(Item, '')).toEqualTypeOf<Item>()
expectTypeOf(bind(mini.set(mini.bigint()), '')).toEqualTypeOf<Set<bigint>>()
expectTypeOf(bind(z.string().transform(Number), '')).toEqualTypeOf<number>()
expectTypeOf(update(Item, {id: 1}, '')).toEqualTypeOf<Item>()
expectTypeOf(bindRecords(Item, chunks, {from: 'xml'})).toEqualTypeOf<AsyncGenerator<Item>>()

const result = safeBind(Item, '')
if (result.success) expectTypeOf(result.data).toEqualTypeOf<Item>()
else expectTypeOf(result.error).toEqualTypeOf<BindError>()

// @ts-expect-error: the value has to be of the schema's type.
unbind(Item, {id: '1'}, {to: 'values'})
