import {badOption} from './bad-option.ts'
import {coreSource} from './limits.ts'

/** Refuses a plugin that can do nothing, as one does whose author guessed at `parse` and `stringify`. */
export function checkDirections(definition: object, names: readonly string[]): void {
  const given = names.filter((name) => Reflect.get(definition, name) !== undefined)
  if (given.length === 0) {
    const expected = `at least one of the functions ${names.map((name) => `\`${name}\``).join(', ')}`
    throw badOption(coreSource, 'definition', definition, expected)
  }
  for (const name of given) {
    const value: unknown = Reflect.get(definition, name)
    if (typeof value !== 'function') throw badOption(coreSource, name, value, 'a function')
  }
}
