/** An object of plain data, such as a schema. */
export type Fields = Record<string, unknown>

/** A schema as plain data. */
export type Subschema = Fields | boolean

/** Text that spells a number. */
export const decimal = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Sets a key of the object itself, even if that is `__proto__`. */
export function setOwn(object: object, key: string, value: unknown): void {
  if (key in Object.prototype) {
    Reflect.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true
    })
  } else {
    ;(object as Fields)[key] = value
  }
}

/** The keys and indexes of a JSON Pointer. */
export function stepsOf(pointer: string): string[] {
  const steps = pointer.split('/').slice(1)
  if (!pointer.includes('~')) return steps
  return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
}

/** The JSON Pointer one step below another. */
export function below(pointer: string, step: string | number): string {
  return `${pointer}/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`
}
