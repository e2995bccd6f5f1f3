import type {Later} from './types.ts'

export function once<Value>(make: () => Value): Later<Value> {
  let value: Value | undefined
  return () => {
    value ??= make()
    return value
  }
}
