// Most of most files is `<name>`, `</name>` and text that needs no decoding, and this reads them in
// one loop. Anything else, and whatever the end of a chunk cuts short, is left to the general path.

import type {Element, Sink} from '@redata/core'
import {noChildren, sliceName} from '@redata/kit'
import type {NamespaceScope} from '@redata/kit/markup'
import {
  endOfPlainName,
  endOfPlainText,
  greaterThan,
  lessThan,
  lineFeed,
  slash
} from '../syntax/characters.ts'
import {indentAt} from './indents.ts'
import type {Scanner} from './scanner.ts'

/** Reads on for as long as the content of the `open` elements is plain, and the root stays open. */
export function readPlainContent(
  input: Scanner,
  out: Sink,
  open: Element[],
  scope: NamespaceScope
): void {
  const {text, offset} = input
  // Each token is followed by at least this much, so that nothing is read past the end.
  const limit = text.length - '</>'.length
  let {index} = input
  while (index < limit) {
    const start = offset + index
    const code = text.charCodeAt(index)
    if (code !== lessThan) {
      const indent = code === lineFeed ? indentAt(text, index) : ''
      let end = index + indent.length
      const isIndent = end < limit && text.charCodeAt(end) === lessThan
      if (!isIndent) end = endOfPlainText(text, end)
      if (!isIndent && (end >= limit || text.charCodeAt(end) !== lessThan)) break
      const value = isIndent ? indent : text.slice(index, end)
      out.leaf({type: 'text', value, start, end: offset + end})
      index = end
    } else if (text.charCodeAt(index + 1) === slash) {
      input.index = index + '</'.length
      const {name} = open[open.length - 1] as Element
      if (open.length === 1 || !input.takeBefore(name, greaterThan)) break
      index = input.index
      open.pop()
      scope.leave()
      out.close(offset + index)
    } else {
      const end = endOfPlainName(text, index + 1)
      if (end === index + 1 || end >= limit || text.charCodeAt(end) !== greaterThan) break
      const element: Element = {
        type: 'element',
        name: sliceName(text, index + 1, end),
        namespace: scope.lookup('') ?? null,
        attributes: [],
        children: noChildren,
        start,
        end: offset + end + 1
      }
      index = end + 1
      scope.enter()
      open.push(element)
      out.open(element)
    }
  }
  input.index = index
}
