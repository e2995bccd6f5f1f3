import type {Value} from '@redata/core'

/** Where the users of the engine differ. `edit` and the cursor leave all of these off. */
export interface Rules {
  /**
   * A value goes into the tree as the very node that was given. It is not copied, is not cut down
   * to what the format keeps, and takes no tag from the value that it replaces.
   */
  readonly valuesAsGiven?: boolean
  /** The members of an object are seen as they stand: no key is an attribute, text or a merge. */
  readonly keysAsGiven?: boolean
  /** A name keeps its namespace when the declaration of its prefix goes, instead of failing. */
  readonly keepsUnboundNames?: boolean
  /** Is told when one value takes the place of another. */
  readonly onReplace?: (old: Value, value: Value) => void
}
