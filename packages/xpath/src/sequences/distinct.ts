import {hashOf, isSameValue} from '../atomic/compare.ts'
import {type Atomic, isText} from '../model/atomic.ts'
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
  const buckets = new Map<unknown, Atomic[]>()
  return values.filter((value) => {
    const hash = classify && isText(value) ? classify(value.value) : hashOf(value, context)
    const bucket = buckets.get(hash)
    if (bucket?.some((other) => isSameValue(value, other, context, collation))) return false
    if (bucket) bucket.push(value)
    else buckets.set(hash, [value])
    return true
  })
}
