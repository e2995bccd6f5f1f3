import type {Attribute, Nodes} from '@redata/core'
import {walk} from '@redata/kit'
import {type Bindings, declaredPrefix} from '@redata/kit/markup'
import type {SpellContext} from '../write/escape.ts'
import {NamespaceDeclarer} from '../write/namespace-declarer.ts'

/** Whether all names of the original in a node mean what they should, with no new declaration. */
export function keepsNamespaces(
  node: Nodes,
  namespaces: Bindings | undefined,
  context: SpellContext
): boolean {
  const declarer = new NamespaceDeclarer(context, namespaces)
  let keeps = true
  walk(node, {
    open(each) {
      if (each.type !== 'element') return
      const isSettled = declarer.enter(each) === each.attributes
      keeps &&= isSettled || each.start === undefined
    },
    leaf() {},
    close: () => declarer.leave()
  })
  return keeps
}

export function declaresTheSame(old: readonly Attribute[], now: readonly Attribute[]): boolean {
  return declarationsIn(old) === declarationsIn(now)
}

function declarationsIn(attributes: readonly Attribute[]): string {
  const declarations = attributes.filter(({name}) => declaredPrefix(name) !== undefined)
  return JSON.stringify(declarations.map(({name, value}) => [name, value]))
}
