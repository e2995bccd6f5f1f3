// `pnpm typecheck` checks this file; nothing runs it.

import {expectTypeOf} from 'vitest'
import {Cursor, commentsOf, update} from '../src/index.ts'

interface Service {
  replicas: number
  zones?: string[]
}

const cursor = Cursor.open('replicas: 1')

update<Service>(cursor, (data) => data.zones?.push(String(data.replicas++)))
update(cursor, (data) => expectTypeOf(data).toBeUnknown())
expectTypeOf(commentsOf(cursor)).toEqualTypeOf<string[]>()
expectTypeOf(cursor.proxy<Service>()).toEqualTypeOf<Service>()

// A subclass may use these names as it likes.
export class Review extends Cursor {
  comments = 0
  update = new Date()
}
