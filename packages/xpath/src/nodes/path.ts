import {isNcName, isQName, printable} from '@redata/core/internal'
import {inherit} from './inherit.ts'
import {Siblings} from './siblings.ts'
import {ownText} from './tree.ts'
import type {NodeView} from './view.ts'

/** The shortest readable expression that selects just this node. */
export function pathOf(view: NodeView): string {
  const path = inherit(view, 'path', (each, outerPath) => {
    const {outer, parent} = each
    if (!outer || !parent) return ''
    if (outer.isList)
      return `${outerPath}[${siblingsIn(parent).placeOf(outer.index).before + each.index + 1}]`
    return `${outerPath}/${stepTo(each, parent)}`
  })
  return path || '/'
}

function stepTo(view: NodeView, parent: NodeView): string {
  const {nodeKind, name, slot, index} = view
  if (nodeKind === 'namespace')
    return name === '' ? 'namespace::*[not(name())]' : `namespace::${name}`
  if (slot === ownText) return 'text()'
  if (nodeKind === 'text' && slot.type === 'member' && view.tree.startsText(parent.slots, index))
    return 'text()'
  if (parent.content.type === 'array') return `${view.key}[${index + 1}]`

  const {group, before} = siblingsIn(parent).placeOf(index)
  const step = testFor(view, group.needsQuotes || (nodeKind === 'attribute' && group.slots > 1))
  return group.slots > 1 && !view.isList ? `${step}[${before + 1}]` : step
}

function testFor(view: NodeView, needsQuotes: boolean): string {
  const {nodeKind, name} = view
  if (nodeKind === 'comment') return 'comment()'
  if (nodeKind === 'processing-instruction') return `processing-instruction(${name})`
  if (view.slot.type === 'text') return 'text()'
  const key = printable(view.key)
  // An empty list has no entry to show that its prefix is bound.
  const isName = view.isList && view.slots.length === 0 ? isNcName(name) : isQName(name)
  return isName && !needsQuotes && !view.isDeclaration && key === view.key ? key : quoted(key)
}

function quoted(key: string): string {
  if (key.includes('"') && !key.includes("'")) return `'${key}'`
  return `"${key.replaceAll('"', '""')}"`
}

function siblingsIn(parent: NodeView): Siblings {
  parent.memo.siblings ??= new Siblings(parent)
  return parent.memo.siblings
}
