import type {Context, Node, Scalar} from '@redata/core'
import {isJsonNumber, quote} from '@redata/kit'

/** The scalar that the text of an element stands for. */
export function readScalar(
  type: Scalar['type'],
  text: string,
  place: Node,
  context: Context
): Scalar {
  const {start, end} = place
  switch (type) {
    case 'string':
      return {type, value: text, start, end}
    case 'number':
      if (isJsonNumber(text)) return {type, value: text, start, end}
      return context.fail('invalid-number', unexpected(text, 'a number such as `-1.5e3`'), place)
    case 'boolean':
      return {type, value: readBoolean(text, place, context), start, end}
    case 'null':
      return {type, value: null, start, end}
  }
}

export function readBoolean(text: string, place: Node, context: Context): boolean {
  if (text === 'true' || text === 'false') return text === 'true'
  context.fail('invalid-boolean', unexpected(text, '`true` or `false`'), place)
}

function unexpected(text: string, expected: string): string {
  return `Unexpected ${text === '' ? 'empty text' : quote(text)}, expected ${expected}`
}
