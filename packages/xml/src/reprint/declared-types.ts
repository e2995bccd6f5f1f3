import type {Attribute, Doctype, Root, WriteContext} from '@redata/core'
import {copyTree, eachNode, quote} from '@redata/kit'
import {Dtd} from '../dtd/dtd.ts'
import {collapseSpaces} from '../read/attribute-value.ts'
import {spellDoctype} from '../write/prolog.ts'

/** The tree as its doctype has it read: no spelling keeps spare spaces in an attribute of tokens. */
export function applyDeclaredTypes(tree: Root, context: WriteContext): Root {
  const prolog = tree.children[0]?.children ?? []
  const doctype = prolog.find((node): node is Doctype => node.type === 'doctype')
  if (!doctype?.value?.includes('ATTLIST')) return tree
  const dtd = new Dtd(true)
  dtd.isStandalone = prolog.some((node) => node.type === 'declaration' && node.standalone)
  spellDoctype(doctype, context, dtd)
  if (attributesWithSpareSpaces(tree, dtd).length === 0) return tree

  const copy = copyTree(tree)
  for (const attribute of attributesWithSpareSpaces(copy, dtd)) {
    const value = collapseSpaces(attribute.value)
    const reason = `The doctype declares ${quote(attribute.name)} to hold tokens, so ${quote(attribute.value)} becomes ${quote(value)}`
    context.warn('attribute-normalized', reason, attribute)
    attribute.value = value
  }
  return copy
}

function attributesWithSpareSpaces(tree: Root, dtd: Dtd): Attribute[] {
  const found: Attribute[] = []
  eachNode(tree, (node) => {
    if (node.type !== 'element') return
    for (const attribute of node.attributes) {
      const {name, value} = attribute
      if (dtd.holdsTokens(node.name, name) && collapseSpaces(value) !== value) found.push(attribute)
    }
  })
  return found
}
