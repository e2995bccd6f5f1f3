import type {Nodes} from '@redata/core'
import {linesOf, mapVersions, mergeItems} from './hunks.ts'
import {dataFields, type Fields} from './parts.ts'
import type {Side, Versions} from './types.ts'

/** A copy of our node with their changes to its own fields. `settle` is told of a conflict. */
export function mergeFields(
  baseNode: Nodes | undefined,
  ourNode: Nodes,
  theirNode: Nodes,
  settle: () => Side
): Nodes {
  const [base = {}, ours, theirs] = [baseNode, ourNode, theirNode] as [Fields?, Fields?, Fields?]
  const node: Fields = {...ours}
  for (const field of dataFields) {
    const values = {base: base[field], ours: ours?.[field], theirs: theirs?.[field]}
    if (values.theirs === values.base || values.theirs === values.ours) continue
    if (values.ours === values.base) node[field] = values.theirs
    else if (areLongTexts(values)) node[field] = mergeLongTexts(values, settle)
    else node[field] = values[settle()]
  }
  const takesTheirs = node.value !== ours?.value || spellingOf(ours) === spellingOf(base)
  if (takesTheirs && node.value === theirs?.value && !('children' in ourNode)) {
    node.spelling = theirs?.spelling
    if (ourNode.type === 'text') node.cdata = theirs?.cdata
  }
  return node as Nodes
}

function spellingOf(node: Fields | undefined): string {
  return JSON.stringify([node?.spelling, node?.cdata])
}

function areLongTexts(values: Versions<unknown>): values is Versions<string> {
  return Object.values(values).every((value) => typeof value === 'string' && value.includes('\n'))
}

/** A script or other text of several lines is merged by lines, as git would merge it. */
function mergeLongTexts(texts: Versions<string>, settle: () => Side): string {
  // Without a line end, the last line would count as changed when another is added below it.
  const lines = mapVersions(texts, (text) => linesOf(`${text}\n`))
  const merged = mergeItems(lines, 'ours')
  return (merged.isClean ? merged : mergeItems(lines, settle())).items.join('').slice(0, -1)
}
