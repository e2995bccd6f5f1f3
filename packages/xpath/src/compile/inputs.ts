import {functionNamespace} from '../model/namespaces.ts'
import type {Argument, Call, Expression, FunctionReference, MapEntry} from '../syntax/ast.ts'
import {readsContextItem} from './routines.ts'
import {contextItem, isCustom, resolveName, type Settings, variableName} from './static-context.ts'

/** Something that an expression reads from outside itself. Its value depends on nothing else. */
export interface Input {
  /** The same for inputs that are the same. Without a climb, it is the base. */
  readonly id: string
  /** The expanded name of a variable, or `.`, `position` or `size` for a part of the focus. */
  readonly base: string
  /** Present where the expression only goes up from the base, and so is the same for its siblings. */
  readonly climb?: Climb
}

/** To the root, or up some parents and then perhaps to the ancestors that have a name. */
export type Climb = 'root' | {readonly parents: number; readonly ancestor?: string}

type Part = Argument | MapEntry

const item = inputAt(contextItem)
const root = inputAt(contextItem, 'root')
const position = inputAt('position')
const size = inputAt('size')

const focusOfFunctions = new Map([
  ['position#0', [position]],
  ['last#0', [size]],
  ['root#0', [root]],
  ['file-name#0', [item]],
  ['file-name#1', [item]],
  ['function-lookup#2', [item, position, size]]
])

const known = new WeakMap<Part, readonly Input[]>()

export function inputsOf(node: Part, settings: Settings): readonly Input[] {
  let inputs = known.get(node)
  if (!inputs) {
    inputs = [...new Map(findInputs(node, settings).map((each) => [each.id, each])).values()]
    known.set(node, inputs)
  }
  return inputs
}

export function isVariable({base}: Input): boolean {
  return base.startsWith('Q{')
}

/** Whether it is the position or the size of the focus. */
export function isPositional(input: Input): boolean {
  return input === position || input === size
}

/** What parts read that have a focus of their own. */
export function variablesOf(nodes: readonly Part[], settings: Settings): Input[] {
  return nodes.flatMap((node) => inputsOf(node, settings)).filter(isVariable)
}

function findInputs(node: Part, settings: Settings): readonly Input[] {
  const all = (nodes: readonly Part[]): Input[] => nodes.flatMap((each) => inputsOf(each, settings))
  const chain = ([head, ...rest]: readonly Expression[]): Input[] => [
    ...all(head ? [head] : []),
    ...variablesOf(rest, settings)
  ]
  switch (node.type) {
    case 'variable':
      return [inputAt(variableName(node, settings))]
    case 'contextItem':
      return [item]
    case 'step':
      return [inputAt(contextItem, climbOf([node])), ...variablesOf(node.children, settings)]
    case 'path': {
      const {children} = node
      if (node.absolute) return [root, ...variablesOf(children, settings)]
      const isStep = children[0]?.type === 'step'
      const base = isStep ? contextItem : baseOf(children[0], settings)
      if (base === undefined) return chain(children)
      const steps = isStep ? children : children.slice(1)
      return [inputAt(base, climbOf(steps)), ...variablesOf(steps, settings)]
    }
    case 'filter':
      return chain(node.children)
    case 'binary':
      return node.operator === '!' ? chain(node.children) : all(node.children)
    case 'binding': {
      const name = variableName(node, settings)
      const [source, body] = node.children
      return [...all([source]), ...all([body]).filter(({base}) => base !== name)]
    }
    case 'inlineFunction': {
      const names = node.parameters.map((parameter) => variableName(parameter, settings))
      return variablesOf(node.children, settings).filter(({base}) => !names.includes(base))
    }
    case 'functionReference':
      return focusOfFunction(node, node.arity, settings)
    case 'call': {
      const isRoot = node.name === 'root' && !isCustom('root', settings)
      const base = isRoot && node.children.length === 1 && baseOf(node.children[0], settings)
      if (base) return [inputAt(base, 'root')]
      return [...focusOfFunction(node, node.children.length, settings), ...all(node.children)]
    }
    default:
      return 'children' in node ? all(node.children) : []
  }
}

function focusOfFunction(
  node: Call | FunctionReference,
  arity: number,
  settings: Settings
): readonly Input[] {
  const name = resolveName(node.name, functionNamespace, settings, node)
  const special =
    name.namespace === functionNamespace && focusOfFunctions.get(`${name.local}#${arity}`)
  return special || (readsContextItem(name, arity, settings) ? [item] : [])
}

function baseOf(node: Part | undefined, settings: Settings): string | undefined {
  if (node?.type === 'variable') return variableName(node, settings)
  return node?.type === 'contextItem' ? contextItem : undefined
}

/** How far steps go up before they look at anything else. */
function climbOf(steps: readonly Expression[]): Climb | undefined {
  let parents = 0
  for (const step of steps) {
    if (step.type !== 'step' || (step.axis !== 'parent' && step.axis !== 'ancestor')) break
    const {axis, test} = step
    if (axis === 'ancestor' && test.type === 'nameTest' && !/[*:{]/.test(test.name))
      return {parents, ancestor: test.name}
    parents++
    const isPlainParent = axis === 'parent' && test.type === 'kindTest' && test.keyword === 'node'
    if (!isPlainParent || step.children.length > 0) break
  }
  return parents > 0 ? {parents} : undefined
}

function inputAt(base: string, climb?: Climb): Input {
  return climb ? {id: `${base} ${JSON.stringify(climb)}`, base, climb} : {id: base, base}
}
