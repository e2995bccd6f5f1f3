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
import {compactSettings, copyTree} from '@redata/core/internal'
import {inherited} from './compare/addresses.ts'
import {compare, outlineOfMarkup, outlineOfValues} from './compare/compare.ts'
import {differences, type Pair} from './compare/differences.ts'
import {copyValue} from './copy.ts'
import {kindOf} from './diff.ts'
import {arrangements} from './markup/arrangements.ts'
import {hasStub, withStubs} from './markup/stubs.ts'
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
  const isOfMarkup = first.isMarkup && pairs.length > 0
  let operations: Value[]
  if (isOfMarkup && second.isMarkup) operations = markupOperations(first, second, pairs, given)
  else if (isOfMarkup && compactSettings(given.mapping ?? compact()))
    operations = viewOperations(first, asMarkup(second, given), given)
  else operations = operationsFor(pairs, second)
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

function asMarkup({root}: Operand, options: DiffOptions): Operand {
  const quiet = {...options, onMessage: undefined}
  return Operand.second(mapTree(root, {...quiet, to: 'markup'}), quiet)
}

/** Patches the compact view, and then says for each element what that view cannot. */
function markupOperations(
  first: Operand,
  second: Operand,
  pairs: readonly Pair[],
  options: DiffOptions
): Value[] {
  const [before, after] = withStubs(first.root, second.root, pairs)
  let sides: [Operand, Operand] = [new Operand(before, options), Operand.second(after, options)]
  let operations = viewOperations(...sides, options)
  if (hasStub(operations)) {
    sides = [first, second]
    operations = viewOperations(...sides, options)
  }
  return operations.concat(arrangingOperations(...sides, operations, options))
}

/** The operations that turn the compact view of one tree of markup into that of another. */
function viewOperations(first: Operand, second: Operand, options: DiffOptions): Value[] {
  const ignored = new Ignored(listOption(options, 'ignore'))
  const viewpoint = {ignored, compact: compactSettings(compact())}
  const pairs = differences(
    outlineOfValues(first.values(), first, viewpoint),
    outlineOfValues(second.values(), second, viewpoint)
  )
  return operationsFor(pairs, second)
}

/** What is left to do to the order of elements and text, after the operations on the view. */
function arrangingOperations(
  first: Operand,
  second: Operand,
  operations: Value[],
  options: DiffOptions
): Value[] {
  const quiet = {...options, onMessage: undefined}
  const ignored = new Ignored(listOption(options, 'ignore'))
  const trial = new Operand(patch(copyTree(first.root), build.array(operations), quiet), quiet)
  const count = first.root.children.length
  const isList = count !== 1 || second.root.children.length !== 1
  const found = arrangements(
    outlineOfMarkup(trial, ignored),
    outlineOfMarkup(second, ignored),
    second.context
  )
  second.job.report()
  return found.map(({document, pointer, content}) => {
    const path = (isList ? pointerStep(document) : '') + pointer
    return createOperation({op: 'move', from: path, path, content}, isList, count)
  })
}

/** Only of several documents does it go without saying that a pointer starts with an index. */
function createOperation(fields: object, isList: boolean, documentCount = 0): ObjectNode {
  return fromJs({...fields, documents: (isList && documentCount < 2) || undefined}) as ObjectNode
}
