// Which parts of a document an expression can reach, told by names alone. It errs on the safe side.

import {localNameOf} from '@redata/core/internal'
import type {Axis} from '../model/node.ts'
import type {Argument, Binary, Call, Expression, MapEntry, Path, Step} from '../syntax/ast.ts'
import {takesAnyNode} from '../syntax/steps.ts'

export interface Reach {
  /** The names that steps ask for. */
  readonly names: ReadonlyMap<string, NameUse>
  readonly hasAttributes: boolean
}

export interface NameUse {
  /** The steps that ask for the name. */
  readonly steps: Step[]
  /** Whether all the content of such a node may be read. */
  isWhole: boolean
  /** Whether a step can find such a node without passing its parent, as after `//`. */
  isDeep: boolean
}

/** The nodes that an expression can give, by name. Those that are known to be whole are left out. */
type Found = readonly string[]

/** Stands for the top of the document and for ancestors, whose names are not known. */
const unnamed = '/'

/** What gives up the analysis. */
const everything = Symbol('everything')

const downward: readonly Axis[] = ['child', 'attribute', 'descendant', 'descendant-or-self']
const leaping: readonly Axis[] = ['descendant', 'descendant-or-self', 'following', 'preceding']
const upward: readonly Axis[] = ['parent', 'ancestor', 'ancestor-or-self']

/** These look at nothing inside a node. */
const shallowFunctions =
  /^(?:count|exists|empty|not|boolean|(?:local-)?name|position|last|true|false)$/

/** These look outside the nodes that they are given. */
const roamingFunctions = /^(?:root|path|id|idref|element-with-id|function-lookup|comments)$/

/** What a name counts as. Prefixes and the `@` of attributes make no difference. */
export function bareName(name: string): string {
  return name.slice(Math.max(name.lastIndexOf(':') + 1, name.startsWith('@') ? 1 : 0))
}

/** What an expression needs of a document, unless that may be all of it. */
export function reachOf(tree: Expression, isCustom: (name: string) => boolean): Reach | undefined {
  const analysis = new Analysis(isCustom)
  try {
    analysis.read(analysis.visit(tree, [unnamed]))
    return analysis
  } catch (error) {
    if (error === everything) return undefined
    throw error
  }
}

class Analysis implements Reach {
  readonly names = new Map<string, NameUse>()
  hasAttributes = false
  readonly #isCustom: (name: string) => boolean
  /** By local name, and for the whole expression, so that no spelling or scope is missed. */
  readonly #variables = new Map<string, Found>()

  constructor(isCustom: (name: string) => boolean) {
    this.#isCustom = isCustom
  }

  /** Notes that all the content of some nodes may be read. */
  read(found: Found): Found {
    if (found.includes(unnamed)) throw everything
    for (const name of found) this.#useOf(name).isWhole = true
    return []
  }

  visit(node: Argument | MapEntry, focus: Found): Found {
    switch (node.type) {
      case 'contextItem':
        return focus
      case 'variable':
        return this.#variables.get(localOf(node.name)) ?? []
      case 'list':
        return this.#visitAll(node.children, focus)
      case 'conditional':
        this.visit(node.children[0], focus)
        return this.#visitAll(node.children.slice(1), focus)
      case 'binding': {
        const name = localOf(node.name)
        const found = [...(this.#variables.get(name) ?? []), ...this.visit(node.children[0], focus)]
        this.#variables.set(name, [...new Set(found)])
        return this.visit(node.children[1], focus)
      }
      case 'filter': {
        const found = this.visit(node.children[0], focus)
        this.visit(node.children[1], found)
        return found
      }
      case 'path':
        return this.#path(node, focus)
      case 'step':
        return this.#step(node, focus)
      case 'binary':
        return this.#binary(node, focus)
      case 'call':
        return this.#call(node, focus)
      case 'functionReference':
        throw everything
      default:
        return this.read('children' in node ? this.#visitAll(node.children, focus) : [])
    }
  }

  #visitAll(nodes: ReadonlyArray<Argument | MapEntry>, focus: Found): Found {
    return [...new Set(nodes.flatMap((node) => this.visit(node, focus)))]
  }

  #path({absolute, children}: Path, focus: Found): Found {
    return children.reduce<Found>(
      (found, step, index) => {
        // `//` before a name needs only the ancestors of that name, which are kept anyway.
        const next = children[index + 1]
        const name = next?.type === 'step' && downward.includes(next.axis) && nameOf(next)
        if (!name || !takesAnyNode(step, 'descendant-or-self')) return this.visit(step, found)
        this.#useOf(bareName(name)).isDeep = true
        return found
      },
      absolute ? [unnamed] : focus
    )
  }

  #step(step: Step, focus: Found): Found {
    const found = this.#reachedBy(step, focus)
    this.#visitAll(step.children, found)
    return found
  }

  #reachedBy(step: Step, focus: Found): Found {
    const {axis, test} = step
    const name = nameOf(step)
    if (name !== undefined && axis !== 'namespace') {
      this.hasAttributes ||= axis === 'attribute' || name.startsWith('@')
      const use = this.#useOf(bareName(name))
      use.steps.push(step)
      use.isDeep ||= leaping.includes(axis)
      return [bareName(name)]
    }
    // A prefix means what the document binds it to, wherever that is.
    if (test.type === 'nameTest' && test.name !== '*') throw everything
    if (downward.includes(axis)) return this.read(focus)
    if (upward.includes(axis)) return [unnamed]
    throw everything
  }

  #useOf(name: string): NameUse {
    const use = this.names.get(name) ?? {steps: [], isWhole: false, isDeep: false}
    this.names.set(name, use)
    return use
  }

  #binary({operator, children: [left, right]}: Binary, focus: Found): Found {
    if (operator === '!') return this.visit(right, this.visit(left, focus))
    const found = this.#visitAll([left, right], focus)
    if (['|', 'union', 'intersect', 'except'].includes(operator)) return found
    return operator === 'and' || operator === 'or' ? [] : this.read(found)
  }

  #call({name, children}: Call, focus: Found): Found {
    const local = localOf(name)
    if (this.#isCustom(local) || roamingFunctions.test(local)) throw everything
    const found = children.length === 0 ? focus : this.#visitAll(children, focus)
    return shallowFunctions.test(name) ? [] : this.read(found)
  }
}

/** The one name that a step asks for, if it does. */
function nameOf({test}: Step): string | undefined {
  if (test.type === 'keyTest') return /^#text$|\\/.test(test.key) ? undefined : test.key
  return test.type === 'nameTest' && !/[*:{]/.test(test.name) ? test.name : undefined
}

function localOf(name: string): string {
  return localNameOf(name.slice(name.indexOf('}') + 1))
}
