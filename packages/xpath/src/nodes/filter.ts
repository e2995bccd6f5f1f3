import {printable} from '@redata/core/internal'
import type {NodeKind, NodeTest} from '../model/node.ts'
import type {NodeView} from './view.ts'

const colon = 0x3a

/** Whether a test can take any node of a kind. Only a quoted step finds attributes among children. */
export function takesKind({kind, local, namespace, key}: NodeTest, found: NodeKind): boolean {
  if (key !== undefined) {
    if (found === 'attribute') return key.startsWith('@')
    return found === 'element' || (found === 'text' && key === '#text')
  }
  if (kind !== undefined) return kind === found
  return (
    (local === undefined && namespace === undefined) || (found !== 'text' && found !== 'comment')
  )
}

/** Whether a name as written can pass a test. This spares most nodes a view. */
export function mayPass({local, key}: NodeTest, name: string): boolean {
  if (key !== undefined) return name === key || isEscaped(name, key)
  if (local === undefined || name === local) return true
  const colonAt = name.length - local.length - 1
  return colonAt > 0 && name.charCodeAt(colonAt) === colon && name.endsWith(local)
}

export function passes(view: NodeView, test: NodeTest): boolean {
  if (!takesKind(test, view.nodeKind)) return false
  if (test.key !== undefined) return mayPass(test, view.key)
  const {name} = view
  return mayPass(test, name) && confirm(view, test, name)
}

/** On the attribute axis, a key has no `@`, and a namespace declaration is no attribute. */
export function passesAsAttribute(view: NodeView, test: NodeTest): boolean {
  return (
    (test.key === undefined ? passes(view, test) : view.name === test.key) && !view.isDeclaration
  )
}

/** Finishes the test of a view whose kind is taken and whose name may pass. */
export function confirm(view: NodeView, {local, namespace}: NodeTest, name: string): boolean {
  if (namespace === undefined && (local === undefined || name === local)) return true
  const {qName, entries} = view
  // Each entry may bind the prefix of its list for itself.
  if (entries?.length) return entries.every((entry) => confirm(entry, {local, namespace}, name))
  if (!qName) return false
  return (
    (local ?? qName.local) === qName.local && (namespace ?? qName.namespace) === qName.namespace
  )
}

/** XPath has no escapes, but a path must fit on a line, so `"a\nb"` also finds a key with a break. */
function isEscaped(name: string, key: string): boolean {
  return name.length < key.length && key.includes('\\') && printable(name) === key
}
