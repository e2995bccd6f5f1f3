import type {Scalar} from '@redata/core'

/** How long a key may be without a `?` in front of it. */
export const longestImplicitKey = 1024

export const mergeKey = '<<'

/** The `name` of a member whose key is this scalar. */
export function scalarKeyName(key: Scalar): string {
  return String(key.value)
}
