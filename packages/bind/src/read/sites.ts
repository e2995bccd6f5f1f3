import {alternativesOf} from '../plan/plan.ts'
import type {Plan} from '../plan/types.ts'
import {Failure, type Site} from '../problems.ts'
import {hasNames, type Source} from './content.ts'
import {entriesOf} from './entries.ts'
import {Children} from './matching.ts'

/** A source with its plan. What is inside is looked up once, however many paths pass through. */
interface Stop {
  readonly plan: Plan
  readonly source: Source
  inner?: Map<string, Stop>
}

/** Finds the place in the data that a path into the value means, as far as it can be followed. */
export function sitesIn(
  plan: Plan,
  source: Source,
  ignoresCase: boolean
): (path: readonly unknown[]) => Site {
  const start: Stop = {plan, source}
  return (path) => {
    let stop = start
    for (const key of path) {
      stop.inner ??= new Map(stopsIn(stop, ignoresCase))
      const next = stop.inner.get(String(key))
      if (!next) break
      stop = next
    }
    return stop.source.view
  }
}

function* stopsIn({plan, source}: Stop, ignoresCase: boolean): Generator<[string, Stop]> {
  for (const {shape} of alternativesOf(plan)) {
    if (shape.kind === 'object' && hasNames(source)) {
      const children = new Children(source.view, shape.fields(), ignoresCase)
      for (const field of shape.fields()) {
        const found = children.find(field)
        if (found && !(found instanceof Failure))
          yield [field.key, {plan: field.plan, source: found}]
      }
    } else if (shape.kind === 'record' && hasNames(source)) {
      for (const [name, found] of new Children(source.view, [], false).rest())
        yield [name, {plan: shape.value(), source: found}]
    } else if (shape.kind === 'list') {
      const entries = entriesOf(shape, source, ignoresCase)
      if (!entries || entries instanceof Failure) continue
      for (const [index, entry] of entries.entries()) {
        const inner = shape.first()[index] ?? shape.rest?.()
        if (inner) yield [String(index), {plan: inner, source: entry}]
      }
    }
  }
}
