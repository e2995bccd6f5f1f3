import {stepsOf} from '../data.ts'
import type {Fault} from './fault.ts'

/** One alternative of `anyOf` or `oneOf`. */
export interface Branch {
  faults: Fault[]
  /** Whether its schema names a key. */
  names(key: string): boolean
}

/** Says which faults would go away if text were read as another type, or a value as a list. */
export interface Leniency {
  remedyFor(fault: Fault): 'retype' | 'wrap' | undefined
}

/** How strongly each kind of fault says that another alternative was meant. */
const distances = {
  retype: 0,
  wrap: 0.5,
  /** Any number of faults below one key. */
  inside: 1,
  /** A missing or unknown key, or a limit of the value itself. */
  own: 2,
  /** A wrong value of a key like `kind`, which tells the alternatives apart. */
  tag: 1e4,
  type: 1e8
}

/** The faults of the alternative that was most likely meant, for the value at `pointer`. */
export function closestBranch(branches: Branch[], pointer: string, leniency?: Leniency): Fault[] {
  function isTag(fault: Fault): boolean {
    if (!fault.wanted?.values.length || fault.wanted.types.length > 0 || fault.isKey) return false
    const [key, deeper] = stepsOf(fault.pointer.slice(pointer.length))
    if (key === undefined || deeper !== undefined) return false
    return branches.filter((branch) => branch.names(key)).length > 1
  }

  function distanceOf(faults: Fault[]): number {
    const keys = new Set<string | undefined>()
    let distance = 0
    for (const fault of faults) {
      const remedy = leniency?.remedyFor(fault)
      if (remedy) distance += fault.pointer === pointer ? distances[remedy] : 0
      else if (fault.pointer === pointer)
        distance += isMismatch(fault) ? distances.type : distances.own
      else if (isTag(fault)) distance += distances.tag
      else keys.add(fault.pointer.slice(pointer.length).split('/', 2)[1])
    }
    return distance + keys.size * distances.inside
  }

  const ranked = branches
    .map(({faults}) => ({faults, distance: distanceOf(faults)}))
    .sort(
      (left, right) => left.distance - right.distance || left.faults.length - right.faults.length
    )
  const {faults, distance} = ranked[0] as (typeof ranked)[number]
  const all = branches.flatMap((branch) => branch.faults)

  if (distance >= distances.type) {
    const mismatch = faults.find((fault) => fault.wanted && fault.pointer === pointer)
    const wanted = mismatch ?? all.find((fault) => fault.wanted && fault.pointer === pointer)
    return wanted ? [wantingAnyOf(wanted, all)] : faults
  }
  const tag = faults.find((fault) => isTag(fault) && !leniency?.remedyFor(fault))
  if (tag) {
    // If the alternatives want different tags and the value has none, its other keys say nothing.
    const joined = wantingAnyOf(tag, all)
    const isUnknown = ranked.every(
      (each) =>
        each.distance >= distances.type ||
        each.faults.some((fault) => fault.wanted && fault.pointer === tag.pointer)
    )
    if (isUnknown && joined.wanted?.values.length !== tag.wanted?.values.length) return [joined]
  }
  const ties = ranked.filter((each) => each.distance === distance).map((each) => each.faults)
  const lackOneKey = ties.every(
    ([first, second]) => first?.missing && first.pointer === pointer && !second
  )
  if (!lackOneKey) return faults
  const missing = [...new Set(ties.flatMap(([first]) => first?.missing ?? []))]
  return [{...(faults[0] as Fault), missing}]
}

function isMismatch({keyword}: Fault): boolean {
  return keyword === 'type' || keyword === 'false schema'
}

/** One fault that wants whatever any of the others wants in its place. */
function wantingAnyOf(fault: Fault, others: Fault[]): Fault {
  const wanted = others.flatMap((each) => (each.pointer === fault.pointer && each.wanted) || [])
  const types = [...new Set(wanted.flatMap((each) => each.types))]
  const values = [...new Set(wanted.flatMap((each) => each.values))]
  return {...fault, wanted: {types, values}}
}
