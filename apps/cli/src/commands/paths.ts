import {type Document, isScalar} from '@redata/core'
import {type Job, printable} from '@redata/core/internal'
import {bareText, leavesOf, nodeOf, type XNode} from '@redata/xpath/internal'
import {expandFiles} from '../input/files.ts'
import type {Input} from '../input/input.ts'
import {eachInput, treesOf} from '../input/trees.ts'
import {deliver} from '../output/deliver.ts'
import type {Session} from '../session.ts'
import {documentNumber} from '../xpath/document-numbers.ts'

const pieceLength = 1 << 16

export async function run(session: Session, operands: string[]): Promise<void> {
  const files = await expandFiles(session, operands)
  const labelOf = ({name}: Input): string => (files.length > 1 ? `${printable(name)}: ` : '')
  await deliver(
    session,
    eachInput(session, files, (input) => listing(session, input, labelOf(input)))
  )
}

async function* listing(session: Session, input: Input, label: string): AsyncGenerator<string> {
  let job: Job | undefined
  let count = 0
  // The first document waits until it is clear whether its paths have to tell it from others.
  let first: Document | undefined
  const numbered = (number: number): string => `${label}.[${documentNumber}(.)=${number}]`
  for await (const tree of treesOf(session, input, {mayStandIn: true})) {
    job ??= input.job()
    for (const document of tree.children) {
      if (first) yield* linesOf(first, numbered(1), job)
      first = ++count === 1 ? document : undefined
      if (!first) yield* linesOf(document, numbered(count), job)
    }
  }
  if (first && job) yield* linesOf(first, label, job)
}

function* linesOf(document: Document, prefix: string, job: Job): Generator<string> {
  let text = ''
  for (const leaf of leavesOf(nodeOf(document, {standard: false, job}))) {
    const path = leaf.path === '/' && prefix.endsWith(']') ? '' : leaf.path
    text += `${prefix}${path} = ${literalOf(leaf)}\n`
    if (text.length < pieceLength) continue
    yield text
    text = ''
  }
  yield text
}

/** As JSON spells it, which keeps it on one line and shows its type. */
function literalOf(leaf: XNode): string {
  const node = leaf.node.type === 'document' ? leaf.node.children[0] : leaf.node
  if (node?.type === 'array') return '[]'
  if (node?.type === 'object') return '{}'
  const text = bareText(leaf) ?? ''
  return node && isScalar(node) && node.type !== 'string' ? text : printable(JSON.stringify(text))
}
