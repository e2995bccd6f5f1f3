import {functionNamespace} from '../model/namespaces.ts'
import type {XNode} from '../model/node.ts'
import {identifierOf} from './numbering.ts'

/** For a parent, the step to each of its children. Counting for each alone would be quadratic. */
const stepsByParent = new WeakMap<XNode, ReadonlyMap<string, string>>()

/** The path that `fn:path` gives, which names every namespace and position. */
export function standardPathOf(start: XNode): string {
  let path = ''
  let node = start
  for (; node.parent; node = node.parent) path = `/${stepTo(node, node.parent)}${path}`
  return node.nodeKind === 'document' ? path || '/' : `Q{${functionNamespace}}root()${path}`
}

function stepTo(node: XNode, parent: XNode): string {
  if (node.nodeKind === 'attribute' || node.nodeKind === 'namespace') return testFor(node)
  const steps = stepsByParent.get(parent) ?? stepsIn(parent)
  stepsByParent.set(parent, steps)
  return steps.get(identifierOf(node)) ?? testFor(node)
}

function stepsIn(parent: XNode): Map<string, string> {
  const counts = new Map<string, number>()
  const steps = new Map<string, string>()
  for (const child of parent.axis('child', {})) {
    const test = testFor(child)
    const position = (counts.get(test) ?? 0) + 1
    counts.set(test, position)
    steps.set(identifierOf(child), `${test}[${position}]`)
  }
  return steps
}

function testFor({nodeKind, name, qName}: XNode): string {
  const expanded = `Q{${qName?.namespace}}${qName?.local}`
  switch (nodeKind) {
    case 'element':
      return expanded
    case 'attribute':
      return `@${qName?.namespace ? expanded : name}`
    case 'namespace':
      return `namespace::${name || `*[Q{${functionNamespace}}local-name()=""]`}`
    default:
      return `${nodeKind}(${name})`
  }
}
