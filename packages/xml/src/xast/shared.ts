import type {Node} from '@redata/core'

declare module 'xast' {
  interface DoctypeData {
    /** The internal subset, for which xast has no field. */
    internalSubset?: string | undefined
  }
}

/** Copies of the fields that every unist node may have. */
export function unistFields({position, data}: Node): Pick<Node, 'position' | 'data'> {
  return {
    ...(position && {position: {start: {...position.start}, end: {...position.end}}}),
    ...(data && {data: {...data}})
  }
}
