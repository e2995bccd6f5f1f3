export type Properties = Record<string, unknown>

export function isObject(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null
}

/** A property, the getter of a class too, but not one of those that every object inherits. */
export function getProperty(object: Properties, key: string): unknown {
  return key in Object.prototype && !Object.hasOwn(object, key) ? undefined : object[key]
}

/** Sets a property of any name, `__proto__` too, as data. */
export function setProperty(object: Properties, key: string, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true
    })
  } else {
    object[key] = value
  }
}

/** The keys and values of a `Map` or of a record. */
export function pairsOf(collection: object): Array<[unknown, unknown]> {
  return collection instanceof Map ? [...collection] : Object.entries(collection)
}

/** Whether two values hold the same data. */
export function isSame(first: unknown, second: unknown): boolean {
  const compared = new Map<unknown, unknown>()
  const pending = [[first, second]]
  for (const [left, right] of pending) {
    if (Object.is(left, right) || (compared.has(left) && compared.get(left) === right)) continue
    if (!isObject(left) || !isObject(right)) return false
    compared.set(left, right)
    const ours = contentOf(left)
    const theirs = contentOf(right)
    if (ours.size !== theirs.size) return false
    for (const [key, value] of ours) pending.push([value, theirs.get(key)])
  }
  return true
}

function contentOf(value: object): Map<unknown, unknown> {
  const pairs = pairsOf(value instanceof Set ? [...value] : value)
  const content = new Map(pairs.filter(([, each]) => each !== undefined))
  // A date or a URL keeps its content out of sight.
  const {toJSON} = value as Properties
  return typeof toJSON === 'function' ? content.set(toJSON, toJSON.call(value)) : content
}
