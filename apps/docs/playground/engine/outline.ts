import type {Nodes, Root} from '@redata/core'
import {grouped} from '@redata/core/internal'
import type {Row, Task, Unfolded} from '../task.ts'
import {formatOf, inputOf, optionsOf} from './formats.ts'
import {toMessage} from './messages.ts'
import {spanOf} from './spans.ts'

/** Rows start open, with this many children at most, until the view has this many rows. */
const initialRows = 50
const maxTextLength = 120

let last: {text: string; reading: string; tree: Root} | undefined

/** The rows of a source's tree that are in view, or the reason why it has no tree. */
export function outline(task: Task, unfolded: Unfolded): Row[] | string {
  try {
    return rowsOf(treeOf(task), unfolded)
  } catch (error) {
    return toMessage(error).reason
  }
}

function treeOf(task: Task): Root {
  const {text, from, filename} = task.source
  const reading = JSON.stringify([from, filename, task.strict, task.options])
  if (last?.text !== text || last.reading !== reading) {
    const format = formatOf(task.source)
    last = {text, reading, tree: format.parse(inputOf(task.source), optionsOf(task, format))}
  }
  return last.tree
}

function rowsOf(tree: Root, unfolded: Unfolded): Row[] {
  const shownOf = {...initiallyUnfolded(tree), ...unfolded}
  const rows: Row[] = []

  // This goes only as deep as rows are open.
  function add(node: Nodes, id: string, parent: string, level: number): void {
    const children = childrenOf(node)
    const shown = Math.min(shownOf[id] ?? 0, children.length)
    const childCount = children.length
    rows.push({id, parent, level, ...describe(node), childCount, shown, span: spanOf(node)})
    for (const [index, child] of children.slice(0, shown).entries()) {
      add(child, `${id}/${index}`, id, level + 1)
    }
    if (shown === 0 || shown === childCount) return
    const value = `${grouped(childCount - shown)} not shown`
    const more = {type: 'more', name: '', value, childCount: 0, shown}
    // It has the id of the row that will replace it, which so inherits the focus.
    rows.push({id: `${id}/${shown}`, parent: id, level: level + 1, ...more})
  }

  add(tree, '0', '', 1)
  return rows
}

/** Opens the tree level by level, until it fills the view. */
function initiallyUnfolded(tree: Root): Unfolded {
  const unfolded: Unfolded = {}
  const queue: Array<[Nodes, string]> = [[tree, '0']]
  for (const [node, id] of queue) {
    if (queue.length >= initialRows) break
    const children = childrenOf(node).slice(0, initialRows)
    unfolded[id] = children.length
    for (const [index, child] of children.entries()) queue.push([child, `${id}/${index}`])
  }
  return unfolded
}

function childrenOf(node: Nodes): readonly Nodes[] {
  if (node.type === 'element') return [...node.attributes, ...node.children]
  return 'children' in node ? node.children : []
}

function describe(node: Nodes): Pick<Row, 'type' | 'name' | 'value'> {
  const name = 'name' in node ? clipped(node.name) : ''
  if (!('value' in node)) return {type: node.type, name, value: ''}
  const value = clipped(String(node.value))
  const isText = typeof node.value === 'string' && node.type !== 'number'
  return {type: node.type, name, value: isText ? JSON.stringify(value) : value}
}

function clipped(text: string): string {
  return text.length > maxTextLength ? `${text.slice(0, maxTextLength)}…` : text
}
