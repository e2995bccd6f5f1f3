import {type Element, isScalar, type Nodes} from '@redata/core'
import {
  type Bindings,
  declaredPrefix,
  isNcName,
  localNameOf,
  lookUp,
  prefixOf,
  scalarText,
  xmlNamespace
} from '@redata/core/internal'
import type {QName} from '../model/atomic.ts'
import {inherit} from './inherit.ts'
import type {Tree} from './tree.ts'
import type {NodeView} from './view.ts'

type Bind = (prefix: string, uri: string) => void

const outermost: Bindings = {own: new Map([['xml', xmlNamespace]]), outer: undefined}

export function qNameOf(view: NodeView): QName | undefined {
  const {name, nodeKind, slot} = view
  if (nodeKind !== 'element' && nodeKind !== 'attribute')
    return name === '' ? undefined : {prefix: '', local: name, namespace: ''}

  const prefix = prefixOf(name)
  const local = localNameOf(name)
  if (slot.type === 'element' || slot.type === 'attribute') {
    const {namespace = namespaceFor(view, prefix)} = slot
    return {prefix, local, namespace: namespace ?? ''}
  }
  const namespace = prefix !== '' && isNcName(local) && namespaceFor(view, prefix)
  if (namespace) return {prefix, local, namespace}
  return {prefix: '', local: name, namespace: namespaceFor(view, '')}
}

/** The prefixes in scope, from the outermost in, but for those that come from `around`. */
export function bindingsOf(innermost: Bindings, around?: Bindings): Map<string, string> {
  const scopes: Bindings[] = []
  for (let scope: Bindings | undefined = innermost; scope && scope !== around; scope = scope.outer)
    scopes.push(scope)
  const bindings = new Map<string, string>()
  for (const {own} of scopes.reverse()) {
    for (const [prefix, uri] of own) {
      if (uri === '') bindings.delete(prefix)
      else bindings.set(prefix, uri)
    }
  }
  return bindings
}

/** Calls `bind` for each prefix that an element or object declares, or that its names imply. */
export function eachBinding(tree: Tree, content: Nodes, slots: readonly Nodes[], bind: Bind): void {
  if (content.type === 'element') {
    eachBindingOfElement(content, bind)
    return
  }
  for (const slot of slots) {
    if (slot.type !== 'member' || tree.kindOf(slot) !== 'attribute') return
    const prefix = declaredPrefix(slot.name.slice(1))
    const value = tree.contentOf(slot)
    if (prefix !== undefined && isScalar(value)) bind(prefix, scalarText(value))
  }
}

function eachBindingOfElement(element: Element, bind: Bind): void {
  for (const {name, value, namespace} of element.attributes) {
    const prefix = declaredPrefix(name)
    if (prefix !== undefined) bind(prefix, value)
    else if (namespace && name.includes(':')) bind(prefixOf(name), namespace)
  }
  if (element.namespace !== undefined) bind(prefixOf(element.name), element.namespace ?? '')
}

function namespaceFor(view: NodeView, prefix: string): string {
  return prefix === '' && view.nodeKind === 'attribute' ? '' : (lookUp(view.scope, prefix) ?? '')
}

export function scopeOf(view: NodeView): Bindings {
  return inherit(view, 'scope', ({tree, content, slots}, outer = outermost) => {
    let own: Map<string, string> | undefined
    eachBinding(tree, content, slots, (prefix, uri) => {
      if ((own?.get(prefix) ?? lookUp(outer, prefix) ?? '') !== uri)
        own = (own ?? new Map()).set(prefix, uri)
    })
    return own ? {own, outer} : outer
  })
}
