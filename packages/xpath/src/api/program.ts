import type {Nodes, Sink} from '@redata/core'
import {
  badOption,
  createMessage,
  Job,
  quote,
  SourceText,
  sourceOf,
  type TreeBuilder
} from '@redata/core/internal'
import {momentOf} from '../atomic/calendar.ts'
import {compile} from '../compile/compile.ts'
import {Memos} from '../compile/memos.ts'
import {type Evaluator, type Run, Scope} from '../compile/scope.ts'
import {
  expandedName,
  repeating,
  resolveName,
  type Settings,
  type StaticContext,
  staticContextOf
} from '../compile/static-context.ts'
import {stringOf} from '../model/atomize.ts'
import {describeItem} from '../model/describe.ts'
import {XpathError} from '../model/error.ts'
import type {XNode} from '../model/node.ts'
import {type Sequence, toArray, type XItem} from '../model/sequence.ts'
import {append} from '../model/sequence-helpers.ts'
import {nodeOf} from '../nodes/node-of.ts'
import type {NodeView} from '../nodes/view.ts'
import {Projection} from '../reach/projection.ts'
import {reachOf} from '../reach/reach.ts'
import type {Expression, Span} from '../syntax/ast.ts'
import {suggestion} from '../syntax/hints.ts'
import {parse} from '../syntax/parse.ts'
import {findPitfalls} from '../syntax/pitfalls.ts'
import {fromPlain} from './from-plain.ts'
import {source, withMessages} from './messages.ts'
import type {RunOptions, XpathOptions} from './options.ts'
import {entriesOf, settingsOf} from './settings.ts'
import {withinLimits, withTimeout} from './time-limit.ts'

export interface ProgramOptions extends XpathOptions {
  /** A path that ends in a bare name or a quoted step gives the member as a whole. */
  whole?: boolean | undefined
  /** A part of the expression's tree to compile in place of all of it. */
  part?: Expression | undefined
  wrapPredicate?: Settings['wrapPredicate']
  /** No tree changes between the runs, so each reuses what those before have worked out. */
  isRepeated?: boolean | undefined
}

/** A compiled expression that deals in the engine's own items. It throws only messages. */
export class Program {
  readonly expression: string
  readonly tree: Expression
  readonly #options: ProgramOptions
  readonly #context: StaticContext
  readonly #evaluate: Evaluator
  readonly #variables: ReadonlyMap<string, Sequence>
  readonly #memos: Memos | undefined
  readonly #warnings = new Set<string>()

  constructor(expression: string, options: ProgramOptions = {}) {
    checkExpression(expression)
    const guarded = <Result>(run: () => Result): Result => withMessages(expression, run)
    const {standard = false, part, onMessage} = options
    this.expression = expression
    this.#options = options
    this.tree = part ?? guarded(() => parse(expression, standard))
    const settings = guarded(() => settingsOf(options, (tree) => this.view(tree)))
    const context = staticContextOf({...settings, wrapPredicate: options.wrapPredicate})
    this.#context = options.isRepeated ? repeating(context) : context
    this.#memos = options.isRepeated ? new Memos() : undefined
    this.#evaluate = guarded(() => compile(this.tree, this.#context, options.whole))
    this.#variables = guarded(() => this.#bind(new Map(), options))
    if (standard || part || !onMessage) return
    for (const {ruleId, reason, place} of findPitfalls(this.tree)) {
      this.#report('warning', ruleId, reason, place)
    }
  }

  /** A step that leaves out of a document what the expression cannot reach, if that is known. */
  projection(): ((out: TreeBuilder) => Sink) | undefined {
    const custom = [...this.#context.functions.keys()]
    const reach = reachOf(this.tree, (name) => custom.some((key) => key.endsWith(`}${name}`)))
    return reach && ((out) => new Projection(out, reach, this.#context))
  }

  /** Where an expression starts in a tree: at each document of a root, or else at the node. */
  view(tree: Nodes): XNode[] {
    const {standard = false} = this.#options
    const job = new Job(this.#options, sourceOf(tree))
    return (tree.type === 'root' ? tree.children : [tree]).map((top) =>
      nodeOf(top, {standard, job})
    )
  }

  /** Runs once for each context item and joins the results, or without any, once with no focus. */
  run(contexts?: readonly XItem[], options: RunOptions = {}): XItem[] {
    const run = (): XItem[] => {
      const scope = new Scope(this.#start(options, job))
      const results: XItem[] = []
      if (!contexts) append(results, this.#evaluate(scope))
      for (const item of contexts ?? []) {
        append(results, this.#evaluate(scope.focusOn(item, 1, () => 1)))
      }
      return results
    }
    // The job of a tree has the limits that were fitted to its input.
    const [first] = contexts ?? []
    const job = first?.kind === 'node' ? (first as NodeView).tree.job : new Job(this.#options)
    const timeout = options.timeout ?? this.#options.timeout
    return withTimeout({timeout}, () => withinLimits(this.expression, job.core, run))
  }

  #start(options: RunOptions, job: Job): Run {
    const variables = options.variables
      ? this.#bind(new Map(this.#variables), options)
      : this.#variables
    for (const [key, node] of this.#context.externals) {
      if (variables.has(key)) continue
      const known = [...variables.keys()].map((each) => each.replace(/^Q\{\}/, '$'))
      const written = `$${node.name}`
      const hint = suggestion(written, known) || '; if it is a key, put it in quotes'
      throw new XpathError('XPST0008', `There is no variable ${quote(written)}${hint}`, node)
    }
    let now: ReturnType<Run['now']> | undefined
    return {
      settings: this.#context,
      variables,
      memos: this.#memos ?? new Memos(),
      filename: job.options.filename,
      now() {
        now ??= localMoment(new Date())
        return now
      },
      warn: (ruleId, reason) => {
        if (!this.#warnings.has(reason)) this.#report('warning', ruleId, reason)
        this.#warnings.add(reason)
      },
      trace: (label, value) => this.#report('note', 'trace', traceText(label, value))
    }
  }

  #bind(bound: Map<string, Sequence>, {variables}: RunOptions): Map<string, Sequence> {
    for (const [name, value] of entriesOf('variables', variables)) {
      const key = expandedName(resolveName(name, '', this.#context))
      bound.set(
        key,
        fromPlain(value, (tree) => this.view(tree))
      )
    }
    return bound
  }

  #report(level: 'warning' | 'note', ruleId: string, reason: string, place?: Span): void {
    const text = new SourceText(this.expression)
    this.#options.onMessage?.(createMessage({source, level, ruleId, reason, text, place}))
  }
}

export function checkExpression(expression: unknown): void {
  if (typeof expression !== 'string') throw badOption(source, 'expression', expression, 'a string')
}

function localMoment(date: Date): ReturnType<Run['now']> {
  return momentOf(date, 0 - date.getTimezoneOffset())
}

function traceText(label: string, value: Sequence): string {
  const shown = toArray(value).map((item) =>
    item.kind === 'atomic' ? stringOf(item) : describeItem(item)
  )
  return `${label || 'Trace'}: ${shown.join(', ') || '()'}`
}
