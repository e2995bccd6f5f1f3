import type {Setting} from '../write/strings.ts'

/** Where a node is going to stand. */
export interface Placement {
  setting: Setting
  /** What it follows: a key's colon, a dash, `---`, or nothing that it has to be parted from. */
  follows: 'colon' | 'dash' | 'marker' | 'nothing'
  /** The column of the keys or dashes of the collection that holds it; -1 at the top. */
  column: number
  /** Whether the space before it is still there. It then stays on its line. */
  isInPlace?: boolean
  /** The comment that ended the line, which has to stay on that line. */
  remark?: string
}

export function spaces(count: number): string {
  return ' '.repeat(Math.max(0, count))
}
