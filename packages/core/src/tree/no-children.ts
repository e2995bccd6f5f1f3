/**
 * The `children` of every parent that a reader opens. A tree builder replaces them on closing, so
 * an array for each would only be garbage.
 */
export const noChildren = Object.freeze([]) as never[]
