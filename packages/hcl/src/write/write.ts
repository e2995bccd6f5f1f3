import type {Context, Nodes, ObjectNode, Root, WriteContext} from '@redata/core'
import {run} from '@redata/kit'
import {normalizeBlocks} from '../blocks/normalize.ts'
import {isName} from '../read/scanner.ts'
import {Columns} from './columns.ts'
import {Printer, type Style} from './printer.ts'
import {SplicedText} from './spliced-text.ts'

/** Writes a tree afresh. What was read as blocks stays so, and all else becomes attributes. */
export function write(tree: Root, context: WriteContext): string {
  const style = {eol: '\n', unit: context.indentText, commentMarker: '#'}
  const columns = new Columns(printFile(tree, context, style), context)
  columns.alignAll()
  return new SplicedText(columns.text, columns.splices).text
}

/** The text of a whole tree, not yet aligned. */
function printFile(tree: Root, context: WriteContext, style: Style): string {
  const printer = new Printer(context, style)
  const [document] = tree.children
  const body = bodyOf(normalizeBlocks(tree, context), context)
  const [header, footer] = [
    [tree.comments?.before, document?.comments?.before, body?.comments?.before],
    [
      ...[body?.comments?.after, document?.comments?.inside, document?.comments?.after],
      ...[tree.comments?.inside, tree.comments?.after]
    ]
  ].map((lists) => lists.map((comments) => printer.commentLines(comments, '')).join(''))
  const lines = (body ? run(printer.body(body, {path: '', indent: ''})) : '') + footer
  return header && lines ? header + style.eol + lines : header + lines
}

/** The one object that a file holds. */
function bodyOf({children: [first, second]}: Root, context: Context): ObjectNode | undefined {
  if (second) {
    const reason =
      'HCL holds one document, but there are more; choose one, or put them in an object'
    context.fail('multiple-documents', reason, second)
  }
  const value = first?.children[0]
  if (!value || value.type === 'object') return value
  const reason = `The top of an HCL file is an object, found a value of type ${value.type}; put it under a key`
  return context.fail('not-an-object', reason, value)
}

/** Whether a node can be the whole of a file. */
export function canHold(node: Nodes): boolean {
  if (node.type === 'root' || node.type === 'document') return node.children.every(canHold)
  if (node.type === 'member') return isName(node.name)
  return node.type === 'object' && node.children.every(canHold)
}
