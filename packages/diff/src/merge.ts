import {build, type Nodes, type Root, type Value} from '@redata/core'
import {run} from '@redata/core/internal'
import {addEntry, entriesOf, type NodeView} from '@redata/xpath/internal'
import {type DataEdit, editData} from './edit/data-edit.ts'
import {addCommentsToView} from './markup/view-comments.ts'
import {isBlank, pairDocuments} from './merge/documents.ts'
import {KeyMatcher} from './merge/key-matcher.ts'
import {Merger} from './merge/merger.ts'
import {Operand} from './operand.ts'
import {keysOption, type MergeOptions} from './options.ts'

/**
 * Applies a JSON Merge Patch (RFC 7386), given as a tree or as plain JavaScript: objects merge, null
 * removes a member, and all else replaces. It changes the tree in place, whole or not at all, and
 * returns its root. Markup is seen as `compact()` shows it.
 */
export function merge(tree: Nodes, override: unknown, options?: MergeOptions | null): Root {
  const given = options ?? {}
  const source = Operand.ofChanges(override, 'override', given)
  const target = new Operand(tree, given)
  const matcher = new KeyMatcher(keysOption(given), target, source)
  const root = editData(target, source, (data) => mergeDocuments(data, source, matcher, given))
  source.job.report()
  return root
}

function mergeDocuments(
  data: DataEdit,
  source: Operand,
  matcher: KeyMatcher,
  options: MergeOptions
): void {
  const given = source.values()
  if (source.isMarkup) addCommentsToView(given, source.root.children)
  if (given.every(isBlank)) return
  if (entriesOf(data.top).length === 0 && !given.some((each) => matcher.hasKey(each, source)))
    addEntry(data.top, build.null())
  const documents = (data.top.content as {children: Value[]}).children
  const {overrides, added} = pairDocuments(documents, given, matcher, source)

  const merger = new Merger(data, source, matcher, options)
  const used = new Set<Value>()
  // In each round, every document that still has an override takes its next.
  let waiting = [...overrides.keys()]
  for (let round = 0; waiting.length > 0; round++) {
    if (round > 0) merger.startRound()
    for (const index of waiting) {
      const value = overrides[index]?.[round]
      if (!value) continue
      const document = entriesOf(data.top).at(index) as NodeView
      if (document.content.type === 'object') warnOfReplacing(value, source)
      // One override for many documents multiplies.
      if (used.has(value)) data.workspace.budget.reserve(value, 0)
      used.add(value)
      run(merger.merge(document, value))
    }
    waiting = waiting.filter((index) => overrides[index]?.[round + 1])
  }
  for (const value of added) merger.addEntry(data.top, value)
  merger.finish()
}

/** RFC 7386 has it so, but it more likely comes of a wrong file, such as a JSON Patch. */
function warnOfReplacing(override: Value, {aliases, context}: Operand): void {
  const {type} = aliases.resolve(override)
  if (type === 'object') return
  const remedy = type === 'array' ? '; use `patch` for a list of operations' : ''
  const reason = `The override is no object, so it replaces the whole document${remedy}`
  context.warn('document-replaced', reason, override)
}
