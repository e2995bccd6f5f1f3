// The most usual predicate compares a child or an attribute with a literal, as `[price > 50]` and
// `[@id = "a"]` do. A glance at the tree's own nodes settles it, unless they are in any way unusual.

import type {Nodes} from '@redata/core'
import {type GeneralOperator, holds} from '../atomic/compare.ts'
import {shortNumber} from '../atomic/exact.ts'
import {mayPass} from '../nodes/filter.ts'
import type {Expression} from '../syntax/ast.ts'
import type {Settings} from './static-context.ts'

/** Whether a predicate keeps the element with some content, or nothing if that takes evaluation. */
export type Glance = (content: Nodes) => boolean | undefined

/** The same for one value. It is a text or a string, unless `isNumber`. */
type Check = (value: string, isNumber: boolean) => boolean | undefined

const operators: readonly string[] = ['=', '!=', '<', '<=', '>', '>=']

/** A name without a prefix. Beside a comparison, `true` and `false` are no names. */
const plainName = /^(?!xmlns$|true$|false$)[^*:{]+$/

/** The glance for a predicate, if it has that form. */
export function glanceOf(node: Expression, settings: Settings): Glance | undefined {
  if (settings.standard || settings.xpath1 || settings.namespaces.has('')) return undefined
  if (node.type !== 'binary' || !operators.includes(node.operator)) return undefined
  const [step, literal] = node.children
  if (step.type !== 'step' || step.children.length > 0 || step.test.type !== 'nameTest')
    return undefined
  const {name} = step.test
  const check = checkOf(node.operator as GeneralOperator, literal)
  if (!check || !plainName.test(name)) return undefined
  if (step.axis === 'attribute')
    return (content) =>
      content.type === 'element' ? any(content.attributes, name, check) : undefined
  if (step.axis !== 'child') return undefined
  return (content) =>
    content.type === 'element' || content.type === 'object'
      ? any(content.children, name, check)
      : undefined
}

function checkOf(operator: GeneralOperator, literal: Expression): Check | undefined {
  if (literal.type === 'stringLiteral' && (operator === '=' || operator === '!='))
    return (value, isNumber) =>
      isNumber ? undefined : holds(operator, value === literal.value ? 0 : 1)
  const number = literal.type === 'numberLiteral' ? shortNumber(literal.value) : Number.NaN
  if (Number.isNaN(number)) return undefined
  return (value) => {
    const gap = shortNumber(value) - number
    return Number.isNaN(gap) ? undefined : holds(operator, gap)
  }
}

/** Whether any of the nodes with a name passes a check. */
function any(nodes: readonly Nodes[], name: string, check: Check): boolean | undefined {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Nodes
    if (node.type !== 'member' && node.type !== 'element' && node.type !== 'attribute') continue
    if (node.name === name) {
      const verdict =
        node.type === 'attribute' ? check(node.value, false) : checkOnly(node.children, check)
      if (verdict !== false) return verdict
    } else if ((node.type === 'member' && node.merge) || mayPass({local: name}, node.name)) {
      // It may bring in a member with the name, or have the name after a prefix.
      return undefined
    }
  }
  return false
}

function checkOnly(children: readonly Nodes[], check: Check): boolean | undefined {
  const only = children.length === 1 ? (children[0] as Nodes) : undefined
  if (only?.type !== 'text' && only?.type !== 'string' && only?.type !== 'number') return undefined
  return check(only.value, only.type === 'number')
}
