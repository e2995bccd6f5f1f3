import {vocabularyOf} from '@redata/core/internal'
import type {XNode} from '@redata/xpath/internal'

/** A record of markup is its element, so that its fields are one step away as they are in values. */
export function recordIn(document: XNode): XNode {
  if (document.node.type !== 'document' || vocabularyOf(document.node) !== 'markup') return document
  const [element] = document.axis('child', {kind: 'element'})
  return element ?? document
}
