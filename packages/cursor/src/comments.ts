import {badOption, quote} from '@redata/core/internal'
import * as engine from '@redata/xpath/internal'
import {type Cursor, placeOf} from './cursor.ts'
import {source} from './open.ts'

/** The text of each comment above a place or at the end of its line. */
export function commentsOf(cursor: Cursor): string[] {
  const {spot} = placeOf(cursor)
  return spot ? engine.commentsOf(spot.first).map(({value}) => value.trim()) : []
}

/** Gives a place a comment in place of its own, as `comment` does in an edit. `''` removes it. */
export function setComment(cursor: Cursor, text: string): void {
  if (typeof text !== 'string') throw badOption(source, 'text', text, 'a string')
  const place = placeOf(cursor)
  const {workspace} = place
  workspace.atomically(() => {
    const {spot} = place
    if (spot) engine.setComment([spot.first], text)
    else if (text !== '') {
      const reason = `Cannot comment on ${quote(place.key)}, which is missing; set it first`
      workspace.context.fail('invalid-target', reason)
    }
  })
}
