import type {EditContext, Member, ObjectNode} from '@redata/core'
import {quote} from '@redata/kit'
import {heldBy, labelsBelow} from '../nodes.ts'
import {statementsOf} from '../write/statements.ts'
import type {Chooser, Scope} from './normalize.ts'
import {isCommonMap, isDefinedByProvider, labelsInLanguage, labelsInProviders} from './terraform.ts'

/**
 * Tells new blocks from new attributes, which look alike as data. A member follows one of its name
 * in a like place of the file; failing that, Terraform's language; failing that, its shape.
 */
export function chooserFor(context: EditContext): Chooser {
  const top = context.original.children[0]?.children[0] as ObjectNode
  const {filename = ''} = context.options
  const hasBlocks =
    /\.(?:tf|tofu)$/i.test(filename) || top.children.some((each) => labelsBelow(each) !== undefined)
  let examples: ReadonlyMap<string, number | null> | undefined

  return (member, scope) => {
    const value = heldBy(member)
    const isList =
      value.type === 'array' &&
      value.children.length > 0 &&
      value.children.every(({type}) => type === 'object')
    if (!hasBlocks || (value.type !== 'object' && !isList)) return null
    examples ??= examplesIn(top, context)
    const {name} = member
    const example = examples.get(keyOf(scope, name))
    if (example !== undefined) return example

    const types = scope.map(([type = '']) => type)
    const known = labelsInLanguage(types.at(-1) ?? '', name)
    if (known !== undefined || !isDefinedByProvider(types)) return known ?? null
    const common = labelsInProviders(name)
    if (common !== undefined || isCommonMap(name)) return common ?? null
    // Another type of resource is a good hint, but the same name may be an attribute in this one.
    const labels = examples.get(name) ?? (isList ? 0 : null)
    warnOfGuess(member, labels, context)
    return labels
  }
}

/** The types of the blocks around a name, with the labels that say what kind of thing they are. */
function keyOf(scope: Scope, name: string): string {
  const kinds = scope.map((header) => (header.length > 2 ? header.slice(0, -1) : header[0]))
  return JSON.stringify([...kinds, name])
}

/** The labels of each member of each body by `keyOf`, and of those that are blocks by name too. */
function examplesIn(top: ObjectNode, context: EditContext): Map<string, number | null> {
  const examples = new Map<string, number | null>()
  const bodies: Array<[ObjectNode, Scope]> = [[top, []]]
  for (const [body, scope] of bodies) {
    for (const member of body.children) {
      const labels = labelsBelow(member) ?? null
      examples.set(keyOf(scope, member.name), labels)
      if (labels !== null && scope.length > 0) examples.set(member.name, labels)
      for (const {header, node} of statementsOf(member, '', context))
        if (header) bodies.push([node, [...scope, header]])
    }
  }
  return examples
}

function warnOfGuess({name}: Member, labels: number | null, context: EditContext): void {
  const [written, other] =
    labels === null
      ? ['an attribute', 'a block, make it with `add`']
      : ['a block', 'an attribute, give its value with `--as hcl`']
  const reason = `${quote(name)} is written as ${written}; if its provider expects ${other}`
  context.warn('block-or-attribute', reason)
}
