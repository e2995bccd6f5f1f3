import {type Attribute, build, type Element, type Nodes} from '@redata/core'
import {
  declaredPrefix,
  isQName,
  lookUp,
  NamespaceScope,
  prefixOf,
  quote,
  walk,
  xmlnsNamespace
} from '@redata/core/internal'
import type {NodeView} from '../nodes/view.ts'
import {failAt, workspaceOf} from './workspace.ts'

type Named = Element | Attribute

export function checkName(view: NodeView, name: string): void {
  if (!isQName(name)) failAt(view, 'invalid-name', `Expected an XML name, found ${quote(name)}`)
}

/**
 * Gives the names in a new element the namespaces that they have inside `parent`. A name that has
 * one of its own keeps it, and declares it where it must.
 */
export function adopt(parent: NodeView, top: Element): Element {
  eachName(parent, top, (node, element, scope) => {
    checkName(parent, node.name)
    const inScope = namespaceIn(scope, node)
    node.namespace ||= inScope === undefined ? namespaceOf(parent, node.name) : inScope
    if (node.namespace === inScope) return
    const prefix = prefixOf(node.name)
    element.attributes.push(declarationOf(prefix, node.namespace ?? ''))
    scope.bind(prefix, node.namespace ?? '')
  })
  return top
}

/** The namespace of a prefixed name on an element, which declares it if only the options bind it. */
export function bind(view: NodeView, element: Element, name: string): string {
  const prefix = prefixOf(name)
  const inScope = lookUp(view.scope, prefix)
  if (inScope) return inScope
  const namespace = namespaceOf(view, name)
  const attributes = [...element.attributes, declarationOf(prefix, namespace)]
  workspaceOf(view).assign(element, 'attributes', attributes)
  return namespace
}

/** Moves the names in an element to the namespaces that its changed declarations give them. */
export function rebind(view: NodeView, top: Element): void {
  eachName(view.parent, top, (node, _, scope) => {
    const namespace = namespaceIn(scope, node)
    const workspace = workspaceOf(view)
    if (namespace !== undefined) workspace.assign(node, 'namespace', namespace)
    else if (!workspace.rules.keepsUnboundNames)
      failAt(view, 'unbound-prefix', `The name ${quote(node.name)} needs its prefix declared`)
  })
}

function eachName(
  parent: NodeView | undefined,
  top: Element,
  visit: (node: Named, element: Element, scope: NamespaceScope) => void
): void {
  const scope = new NamespaceScope(parent?.scope)
  walk(top, {
    open(node: Nodes) {
      const element = node as Element
      scope.enter(element)
      for (const named of [element, ...element.attributes]) visit(named, element, scope)
    },
    leaf() {},
    close: () => scope.leave()
  })
}

/** `null` for no namespace, and nothing for a prefix that is not bound. */
function namespaceIn(scope: NamespaceScope, {type, name}: Named): string | null | undefined {
  if (type === 'attribute' && declaredPrefix(name) !== undefined) return xmlnsNamespace
  const prefix = prefixOf(name)
  if (prefix !== '') return scope.lookup(prefix)
  return (type === 'element' && scope.lookup('')) || null
}

function namespaceOf(view: NodeView, name: string): string {
  const prefix = prefixOf(name)
  const {namespaces = {}} = workspaceOf(view).job.options
  const reason = `The prefix of ${quote(name)} is not declared; bind it with \`namespaces\` (\`--ns\`)`
  const namespace = Object.hasOwn(namespaces, prefix) && namespaces[prefix]
  return namespace || failAt(view, 'unbound-prefix', reason)
}

function declarationOf(prefix: string, uri: string): Attribute {
  return {...build.attribute(prefix ? `xmlns:${prefix}` : 'xmlns', uri), namespace: xmlnsNamespace}
}
