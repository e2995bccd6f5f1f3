import {isSameValue} from '../atomic/compare.ts'
import {isStringLike} from '../atomic/difference.ts'
import {hashOf} from '../atomic/keys.ts'
import type {NumericFamily} from '../atomic/numbers.ts'
import type {Atomic} from '../model/atomic.ts'
import type {CallContext} from '../model/context.ts'
import {classifier} from '../text/classes.ts'
import {type Collation, codepointCollation} from '../text/collation.ts'

/** The first of each group of equal values, in order. */
export function distinctValues(
  values: readonly Atomic[],
  collation: Collation,
  context: CallContext
): Atomic[] {
  const classify = collation === codepointCollation ? undefined : classifier(collation.compare)
  const precision = coarsestOf(values)
  const buckets = new Map<string | number, Atomic[]>()
  return values.filter((value) => {
    const hash =
      classify && isStringLike(value) ? classify(value.value) : hashOf(value, context, precision)
    const bucket = buckets.get(hash)
    if (bucket?.some((other) => isSameValue(value, other, context, collation))) return false
    if (bucket) bucket.push(value)
    else buckets.set(hash, [value])
    return true
  })
}

/** Numbers are hashed no more coarsely than they must be, or long identifiers would all collide. */
function coarsestOf(values: readonly Atomic[]): NumericFamily {
  if (values.some(({family}) => family === 'float')) return 'float'
  return values.some(({family}) => family === 'double') ? 'double' : 'decimal'
}
