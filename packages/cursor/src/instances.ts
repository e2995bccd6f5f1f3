import type {Nodes} from '@redata/core'
import type {Workspace} from '@redata/xpath/internal'
import type {Place} from './place.ts'
import type {Spot} from './spot.ts'

/** By place, as an alias puts one node in several. */
type Instances = WeakMap<Nodes, Map<string, object>>

const byWorkspace = new WeakMap<Workspace, Instances>()

/**
 * The one instance of a class for an object or list, so that its hook runs once and its caches
 * last: an earlier one, or else `fresh`.
 */
export function instanceAt<Instance extends object>(
  {workspace, id}: Place,
  {first: {content}}: Spot,
  fresh: Instance
): Instance {
  const instances: Instances = byWorkspace.get(workspace) ?? new WeakMap()
  const byPlace = instances.get(content) ?? new Map<string, object>()
  byWorkspace.set(workspace, instances.set(content, byPlace))
  const key = `${fresh.constructor.name} ${id}`
  const known = byPlace.get(key)
  if (known?.constructor === fresh.constructor) return known as Instance
  byPlace.set(key, fresh)
  return fresh
}
