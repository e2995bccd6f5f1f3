import {isNcName} from '@redata/core/internal'
import {withMessages} from '../api/messages.ts'
import type {XpathOptions} from '../api/options.ts'
import {Program} from '../api/program.ts'
import {describeItem} from '../model/describe.ts'
import {fail} from '../model/error.ts'
import {textKey} from '../nodes/tree.ts'
import type {NodeView} from '../nodes/view.ts'
import type {Expression, Step} from '../syntax/ast.ts'
import {isBareName, takesAnyNode} from '../syntax/steps.ts'
import {membersAt, prefixedKey, type Run, spread, viewsOf} from './lookup.ts'
import {LiveTree} from './workspace.ts'

/** Where a path ends or breaks off: the last node that exists, and the keys missing below it. */
export interface Reach {
  readonly view: NodeView
  readonly missing: readonly string[]
}

/** The path of an edit: any expression as its head, and then a tail of steps that are keys. */
export class EditPath {
  readonly text: string
  readonly steps: readonly Expression[]
  /** The steps that could be created. */
  readonly tail: readonly Step[]
  readonly #options: XpathOptions
  readonly #program: Program
  readonly #programs = new Map<Step, Program>()

  constructor(text: string, options: XpathOptions) {
    this.text = text
    this.#options = options
    this.#program = new Program(text, {...options, whole: true})
    const {tree} = this.#program
    const steps = tree.type === 'path' ? tree.children : [tree]
    const lastOfHead = steps.findLastIndex(
      (step, index) =>
        step.type !== 'step' ||
        step.children.length > 0 ||
        keyOfStep(step) === undefined ||
        takesAnyNode(steps[index - 1], 'descendant-or-self')
    )
    this.steps = steps
    this.tail = steps.slice(lastOfHead + 1) as Step[]
  }

  get isAbsolute(): boolean {
    const {tree} = this.#program
    return tree.type === 'path' && tree.absolute
  }

  /** Whether it names a member as a whole. */
  get isWhole(): boolean {
    const last = this.steps.at(-1)
    return last?.type === 'step' && isBareName(last)
  }

  /** What all of the path matches. */
  select(starts: readonly NodeView[]): NodeView[] {
    return this.#isDirect(this.steps, starts)
      ? this.#follow(this.steps, starts, true)
      : this.#nodes(this.#program, starts)
  }

  /** What its first `count` steps match. */
  selectPart(count: number, starts: readonly NodeView[]): NodeView[] {
    const children = this.steps.slice(0, count)
    if (this.#isDirect(children, starts)) return this.#follow(children, starts, false)
    const {start, end} = this.#program.tree
    const part: Expression = {type: 'path', absolute: this.isAbsolute, children, start, end}
    return this.#nodes(new Program(this.text, {...this.#options, part}), starts)
  }

  /** Follows steps of the tail from each match of the head, as far as they exist. */
  reach(steps: readonly Step[], starts: readonly NodeView[]): Reach[] {
    const keys = steps.map((step) => keyOfStep(step) as string)
    const broken: Reach[] = []
    let views = this.selectPart(this.steps.length - this.tail.length, starts)
    for (const [index, step] of steps.entries()) {
      const missing = keys.slice(index)
      views = views.flatMap((view) => {
        const members = this.members(view, step)
        if (members.length === 0) broken.push({view, missing})
        return viewsOf(step === this.tail.at(-1) ? members : spread(members))
      })
    }
    return [...views.map((view) => ({view, missing: []})), ...broken]
  }

  /** What a step gives as a whole, without its predicates. */
  members(view: NodeView, step: Step): Run {
    const {test, axis} = step
    const {standard, namespaces} = this.#options
    if (axis === 'child' && test.type === 'keyTest' && !test.key.includes('\\'))
      return membersAt(view, test.key)
    const isPlain = axis === 'child' && !standard && namespaces?.[''] === undefined
    if (isPlain && test.type === 'nameTest' && isNcName(test.name) && !prefixedKey(view, test.name))
      return membersAt(view, test.name)
    const program =
      this.#programs.get(step) ??
      new Program(this.text, {...this.#options, part: {...step, children: []}, whole: true})
    this.#programs.set(step, program)
    return this.#nodes(program, [view])
  }

  /** Keys and positions need no search, which keeps a long list of edits linear. */
  #isDirect(steps: readonly Expression[], starts: readonly NodeView[]): steps is Step[] {
    if (this.isAbsolute && starts.some(({outer}) => outer)) return false
    return steps.every(
      (step) => step.type === 'step' && keyOfStep(step) !== undefined && positionOf(step) !== 0
    )
  }

  #follow(steps: readonly Step[], starts: readonly NodeView[], whole: boolean): NodeView[] {
    let views = [...starts]
    for (const step of steps) {
      const position = positionOf(step)
      views = views.flatMap((view) => {
        const members = this.members(view, step)
        if (position) return spread(members).at(position > 0 ? position - 1 : position) ?? []
        return viewsOf(whole && step === steps.at(-1) ? members : spread(members))
      })
    }
    return views
  }

  #nodes(program: Program, starts: readonly NodeView[]): NodeView[] {
    const items = program.run(starts)
    return withMessages(this.text, () =>
      items.map((item) => {
        if (item.kind === 'node' && (item as NodeView).tree instanceof LiveTree)
          return item as NodeView
        const found = item.kind === 'node' ? 'a node of another tree' : describeItem(item)
        return fail('XPTY0004', `Expected a path to the places to edit, found ${found}`)
      })
    )
  }
}

/** The key that a step names, if it names just one. */
export function keyOfStep({axis, test}: Step): string | undefined {
  if (axis !== 'child' && axis !== 'attribute') return undefined
  if (test.type === 'kindTest') return test.keyword === 'text' ? textKey : undefined
  if (test.type === 'nameTest' && /[*{]/.test(test.name)) return undefined
  return (axis === 'attribute' ? '@' : '') + (test.type === 'keyTest' ? test.key : test.name)
}

/** Nothing for a step without a predicate, -1 for `[last()]`, and 0 for one that asks for more than a position. */
function positionOf({children: [predicate, second]}: Step): number | undefined {
  if (!predicate) return undefined
  const isLast = predicate.type === 'call' && predicate.name === 'last'
  if (isLast && !second && predicate.children.length === 0) return -1
  const isPosition = !second && predicate.type === 'numberLiteral' && /^\d+$/.test(predicate.value)
  return isPosition ? Number(predicate.value) : 0
}
