import {isFields, setOwn} from '../data.ts'
import type {Engine} from '../engine/engine.ts'

/** Numbers that a double surely holds, so that they need no warning. */
const shortInteger = /^-?\d{1,15}$/
const shortNumber = /^-?\d{1,9}(?:\.\d{1,6})?$/

/**
 * A shortcut for `TextReading`, which needs a failed run before each change. It converts what is
 * inside `data` where the schema names a type outside all alternatives, so that most valid files
 * pass their first run.
 */
export function readAhead(data: unknown, schema: unknown, engine: Engine): void {
  if (!isFields(schema) || typeof data !== 'object') return
  const {properties, items, prefixItems, $ref} = schema
  if (Array.isArray(data) && !prefixItems) {
    for (const [index, item] of data.entries()) {
      if (typeof item === 'string' && isFields(items)) data[index] = scalarOf(item, items.type)
      else readAhead(item, items, engine)
    }
  } else if (isFields(data) && isFields(properties)) {
    for (const name of Object.keys(data)) {
      const inner = Object.hasOwn(properties, name) && properties[name]
      if (!isFields(inner)) continue
      const old = data[name]
      let value = old
      if (inner.type === 'array' && !Array.isArray(old)) value = [old]
      else if (typeof old === 'string') value = scalarOf(old, inner.type)
      if (value !== old) setOwn(data, name, value)
      readAhead(value, inner, engine)
    }
  }
  if ($ref !== undefined) readAhead(data, engine.part($ref), engine)
}

function scalarOf(text: string, type: unknown): unknown {
  if (type === 'boolean' && (text === 'true' || text === 'false')) return text === 'true'
  if (type === 'integer' && shortInteger.test(text)) return Number(text)
  return type === 'number' && shortNumber.test(text) ? Number(text) : text
}
