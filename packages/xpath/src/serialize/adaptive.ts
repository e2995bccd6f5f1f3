import {atomicToString} from '../atomic/to-string.ts'
import type {Atomic} from '../model/atomic.ts'
import type {XFunction} from '../model/function.ts'
import {builtInPrefixes} from '../model/namespaces.ts'
import type {XNode} from '../model/node.ts'
import {checkCount, type Sequence, toArray, type XItem} from '../model/sequence.ts'
import {expandedName} from './parameters.ts'

/** Text, or an item still to become text. */
type Piece = XItem | string

/** The method `adaptive`, which writes any item much as an expression would. */
export function serializeAdaptive(item: XItem, spellNode: (node: XNode) => string): string {
  const written: string[] = []
  const pending: Piece[] = [item]
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') checkCount(written.push(next))
    else for (const piece of piecesOf(next, spellNode).reverse()) pending.push(piece)
  }
  return written.join('')
}

function piecesOf(item: XItem, spellNode: (node: XNode) => string): Piece[] {
  switch (item.kind) {
    case 'atomic':
      return [spellAtomic(item)]
    case 'node':
      return [spellNode(item)]
    case 'function':
      return [`${functionName(item)}#${item.arity}`]
    case 'array':
      return listed('[', item.members.map(piecesOfSequence), ']')
    case 'map':
      return listed(
        'map{',
        item.entries().map(([key, value]) => [key, ':', ...piecesOfSequence(value)]),
        '}'
      )
  }
}

function piecesOfSequence(sequence: Sequence): Piece[] {
  const items = toArray(sequence)
  return items.length === 1
    ? [...items]
    : listed(
        '(',
        items.map((item) => [item]),
        ')'
      )
}

function listed(open: string, parts: Piece[][], close: string): Piece[] {
  return [open, ...parts.flatMap((part, index) => (index === 0 ? part : [',', ...part])), close]
}

function spellAtomic(atomic: Atomic): string {
  const text = atomicToString(atomic)
  switch (atomic.family) {
    case 'string':
    case 'untypedAtomic':
    case 'anyURI':
      return `"${text.replaceAll('"', '""')}"`
    case 'boolean':
      return `${text}()`
    case 'integer':
    case 'decimal':
      return text
    case 'double':
      if (!Number.isFinite(atomic.value)) return text
      return atomic.value
        .toExponential()
        .replace(/^(-?\d)e/, '$1.0e')
        .replace('+', '')
    case 'QName':
      return expandedName(atomic.value)
    default:
      return `xs:${atomic.family}("${text}")`
  }
}

function functionName({name}: XFunction): string {
  if (!name) return '(anonymous-function)'
  const [prefix] = [...builtInPrefixes].find(([, uri]) => uri === name.namespace) ?? []
  return prefix ? `${prefix}:${name.local}` : expandedName(name)
}
