import {
  build,
  compact,
  fromJs,
  mapTree,
  type Nodes,
  type ObjectNode,
  type Root,
  type Value
} from '@redata/core'
import {compactSettings, copying, TreeBuilder, walk} from '@redata/core/internal'
import {inherited} from './compare/addresses.ts'
import {compare, outlineOfMarkup, outlineOfValues} from './compare/compare.ts'
import {differences, type Pair} from './compare/differences.ts'
import {copyValue} from './copy.ts'
import {kindOf} from './diff.ts'
import {arrangements} from './markup/arrangements.ts'
import {Operand} from './operand.ts'
import {type DiffOptions, listOption} from './options.ts'
import {Ignored} from './outline/ignored.ts'
import type {Outline} from './outline/outline.ts'
import {patch} from './patch.ts'
import {pointerStep} from './pointer.ts'

/**
 * Gives the JSON Patch (RFC 6902) that turns one tree into another. It is a tree itself, so numbers
 * keep every digit: hand it to `patch`, to any writer, or to `toJs`.
 */
export function createPatch(before: Nodes, after: Nodes, options?: DiffOptions | null): Root {
  const given = options ?? {}
  const first = new Operand(before, given)
  const second = Operand.second(after, given)
  const pairs = compare(first, second, given)
  const isOfMarkup =
    first.isMarkup && (second.isMarkup || compactSettings(given.mapping ?? compact()))
  const operations =
    isOfMarkup && pairs.length > 0
      ? markupOperations(first, second, given)
      : operationsFor(pairs, second)
  return {type: 'root', children: [{type: 'document', children: [build.array(operations)]}]}
}

function operationsFor(pairs: readonly Pair[], {aliases, context}: Operand): Value[] {
  let top = pairs[0]
  while (top?.parent) top = top.parent
  const count = top?.before?.children.length
  const isList = count !== 1 || top?.after?.children.length !== 1
  const pointerOf = inherited<string>(
    ({patchedIndex}) => (isList ? pointerStep(patchedIndex) : ''),
    ({before, after, patchedIndex}, outer, parent) => {
      const isEntry = parent.before?.node.type === 'array'
      return outer + pointerStep(isEntry ? patchedIndex : ((before ?? after) as Outline).name)
    }
  )
  return pairs.map((pair) => {
    const operation = createOperation({op: kindOf(pair), path: pointerOf(pair)}, isList, count)
    const value = pair.after && copyValue(pair.after.node as Value, aliases, context)
    if (value) operation.children.push(build.member('value', value))
    return operation
  })
}

/** Patches the compact view, and then says for each element what that view cannot. */
function markupOperations(first: Operand, second: Operand, options: DiffOptions): Value[] {
  const quiet = {...options, onMessage: undefined}
  const target = second.isMarkup
    ? second
    : Operand.second(mapTree(second.root, {...quiet, to: 'markup'}), quiet)
  const ignored = new Ignored(listOption(options, 'ignore'))
  const viewpoint = {ignored, compact: compactSettings(compact())}
  const pairs = differences(
    outlineOfValues(first.values(), first, viewpoint),
    outlineOfValues(target.values(), target, viewpoint)
  )
  const operations = operationsFor(pairs, target)
  if (!second.isMarkup) return operations

  const trial = new Operand(patch(copyOfMarkup(first), build.array(operations), quiet), quiet)
  const count = first.root.children.length
  const isList = count !== 1 || second.root.children.length !== 1
  const found = arrangements(
    outlineOfMarkup(trial, ignored),
    outlineOfMarkup(second, ignored),
    second.context
  )
  for (const {document, pointer, content} of found) {
    const path = (isList ? pointerStep(document) : '') + pointer
    operations.push(createOperation({op: 'move', from: path, path, content}, isList, count))
  }
  second.job.report()
  return operations
}

/** Only of several documents does it go without saying that a pointer starts with an index. */
function createOperation(fields: object, isList: boolean, documentCount = 0): ObjectNode {
  return fromJs({...fields, documents: (isList && documentCount < 2) || undefined}) as ObjectNode
}

/** Editing markup changes only its parents, so the copy shares the rest. */
function copyOfMarkup({root, context}: Operand): Nodes {
  const builder = new TreeBuilder(context)
  walk(root, copying(builder))
  return builder.take()
}
