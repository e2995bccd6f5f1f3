import {isScalar} from '@redata/core'
import {entryName, isNcName, restoreName} from '@redata/core/internal'
import {groupBy} from '../group.ts'
import type {Outline} from '../outline/outline.ts'
import {pointerStep} from '../pointer.ts'
import {attributeName, attributePrefix, textKey} from '../view.ts'
import type {Pair} from './differences.ts'

/** Where a node stands in its tree. */
export interface Address {
  document: number
  path: string
  pointer: string
}

/** Works something out for a pair from what it is for the pair's parent, once for each pair. */
export function inherited<Result>(
  atDocument: (pair: Pair) => Result,
  atChild: (pair: Pair, outer: Result, parent: Pair) => Result
): (pair: Pair) => Result {
  const known = new Map<Pair, Result>()
  return (pair) => {
    const unknown: Pair[] = []
    for (let each = pair; each.parent && !known.has(each); each = each.parent) unknown.push(each)
    for (const each of unknown.reverse()) {
      const parent = each.parent as Pair
      const result = parent.parent
        ? atChild(each, known.get(parent) as Result, parent)
        : atDocument(each)
      known.set(each, result)
    }
    return known.get(pair) as Result
  }
}

/** Gives the addresses that pairs have on one side. */
export function addressesOn(side: 'before' | 'after'): (pair: Pair) => Address {
  const ranks = new Ranks()
  return inherited<Address>(
    (pair) => ({document: pair[`${side}Index`], path: '', pointer: ''}),
    (pair, {document, path, pointer}, parent) => {
      const outline = pair[side] as Outline
      const holder = parent[side] as Outline
      const [pathStep, step] =
        holder.node.type === 'object' || holder.node.type === 'array'
          ? stepsToValue(outline, holder, pair[`${side}Index`])
          : stepsToMarkup(outline, holder, ranks)
      return {document, path: path + pathStep, pointer: pointer + step}
    }
  )
}

type Steps = [path: string, pointer: string]

function stepsToValue({name, node}: Outline, holder: Outline, index: number): Steps {
  if (holder.node.type === 'array') {
    return [`${holder.member ? '' : `/${entryName}`}[${index + 1}]`, pointerStep(index)]
  }
  const isBare = isNcName(name) || isNcName(attributeName(name, node) ?? '')
  const isText = name === textKey && isScalar(node)
  return [`/${isText ? 'text()' : isBare ? name : quoted(name)}`, pointerStep(name)]
}

function stepsToMarkup(outline: Outline, holder: Outline, ranks: Ranks): Steps {
  const {node, name} = outline
  if (node.type === 'attribute') {
    return [`/@${node.name}`, pointerStep(attributePrefix + restoreName(node.name))]
  }
  const rank = ranks.of(outline, holder)
  const predicate = rank === undefined ? '' : `[${rank + 1}]`
  if (node.type === 'element') {
    const index = rank === undefined ? '' : pointerStep(rank)
    return [`/${node.name}${predicate}`, pointerStep(restoreName(node.name)) + index]
  }
  if (node.type !== 'text') return [`/${name}${predicate}`, '']
  const isAlone = holder.children.length <= 1
  const hasAttributes = holder.node.type === 'element' && holder.node.attributes.length > 0
  return [
    isAlone ? '' : `/${name}${predicate}`,
    isAlone && !hasAttributes ? '' : pointerStep(textKey)
  ]
}

function quoted(key: string): string {
  return key.includes('"') && !key.includes("'") ? `'${key}'` : `"${key.replaceAll('"', '""')}"`
}

/** Numbers the children of an element that share their name as it is written. */
class Ranks {
  readonly #counted = new Set<Outline>()
  readonly #ranks = new Map<Outline, number>()

  of(child: Outline, holder: Outline): number | undefined {
    if (!this.#counted.has(holder)) {
      this.#counted.add(holder)
      const groups = groupBy(holder.children, ({node, name}) =>
        node.type === 'element' ? node.name : name
      )
      for (const group of groups.values()) {
        if (group.length > 1)
          for (const [rank, each] of group.entries()) this.#ranks.set(each, rank)
      }
    }
    return this.#ranks.get(child)
  }
}
