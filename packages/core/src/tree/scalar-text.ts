import type {Scalar} from '../contracts/nodes.ts'

/** A scalar as the text of an element or attribute: its own spelling, and nothing for null. */
export function scalarText(node: Scalar): string {
  const {value} = node
  return typeof value === 'string' ? value : String(value ?? '')
}
