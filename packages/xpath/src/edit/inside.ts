// Documents that are held in strings, as in a ConfigMap.

import {build, type Format, type Root} from '@redata/core'
import {quote} from '@redata/core/internal'
import type {XpathOptions} from '../api/options.ts'
import type {NodeView} from '../nodes/view.ts'
import {EditPath} from './edit-path.ts'
import {EditRun} from './edit-run.ts'
import {documentsOf, viewsOf} from './lookup.ts'
import {distinct} from './matches.ts'
import {explainMiss} from './no-match.ts'
import {type Assignment, set} from './operations.ts'
import type {AnyEdit, InsideFormat} from './types.ts'
import {failAt, Workspace} from './workspace.ts'

/** A document that was read from a string. Messages call it `FILE#PATH`, and count its own lines. */
export interface Inner<Options> {
  tree: Root
  format: Format
  options: Options
}

/** Applies an edit to the documents that its `inside` names. Gives the number of changed places. */
export function editInside(edit: AnyEdit, workspace: Workspace, options: XpathOptions): number {
  const path = new EditPath(edit.inside as string, options)
  const starts = viewsOf(documentsOf(workspace))
  const assignments: Assignment[] = []
  let count = 0
  let missed: EditRun | undefined
  for (const view of stringsAt(path, starts)) {
    const {tree, format, options: own} = read(view, edit.insideFormat as InsideFormat, options)
    const inner = new Workspace(tree, own)
    const run = new EditRun(edit, inner, own)
    const changed = inner.atomically(() => run.change())
    inner.wide.catchUp()
    count += changed
    if (changed > 0) assignments.push([view, build.string(format.stringify(tree, own))])
    else missed ??= run
  }
  set(assignments, false)
  if (count > 0 || edit.optional) return count
  missed?.failOnMiss()
  return workspace.context.fail('no-match', explainMiss(path, starts, false))
}

/** The documents in the strings that a path matches. */
export function readInside<Options extends XpathOptions>(
  tree: Root,
  path: string,
  format: InsideFormat,
  options: Options
): Array<Inner<Options>> {
  const starts = viewsOf(documentsOf(new Workspace(tree, options)))
  return stringsAt(new EditPath(path, options), starts).map((view) => read(view, format, options))
}

/** A list stands for its entries. */
function stringsAt(path: EditPath, starts: readonly NodeView[]): NodeView[] {
  return distinct(path.select(starts).flatMap((view) => view.entries ?? view))
}

function read<Options extends XpathOptions>(
  view: NodeView,
  chosen: InsideFormat,
  outer: Options
): Inner<Options> {
  const {content} = view
  const isText =
    content.type === 'element'
      ? content.children.every(({type}) => type !== 'element')
      : ['string', 'attribute', 'text'].includes(content.type)
  if (!isText) {
    const reason = `Cannot look inside ${quote(view.path)}, expected a string, found this ${content.type}`
    failAt(view, 'invalid-target', reason)
  }
  const text = view.stringValue()
  const options = {...outer, filename: `${outer.filename ?? ''}#${view.path}`, encoding: undefined}
  const format = typeof chosen === 'function' ? chosen(text, view.key) : chosen
  return {tree: format.parse(text, options), format, options}
}
