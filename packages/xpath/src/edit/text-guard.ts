import {quote} from '@redata/core/internal'
import type {Condition} from '../compile/scope.ts'
import {noteEffect} from '../model/effects.ts'
import {leavesOf} from '../nodes/leaves.ts'
import {isStructure} from '../nodes/string-value.ts'
import type {NodeView} from '../nodes/view.ts'
import {failAt} from './workspace.ts'

/** Stops the expression of an edit when it takes the text of the list or object that it replaces. */
export class TextOfMatch extends Error {}

/**
 * To XPath the text of `[80, 443]` is `80443`. That does no harm in a search, but must never be
 * written, so this watches which texts the expression of an edit takes.
 */
export class TextGuard {
  #openPredicates = 0
  /** The body of a function may run inside a predicate, and then again outside. */
  readonly #mayHaveFunction: boolean

  constructor(expression: string) {
    this.#mayHaveFunction = /\bfunction\b/.test(expression)
  }

  /** Wraps the test of a predicate, which only chooses, and so may take any text. */
  readonly wrapPredicate =
    (keeps: Condition): Condition =>
    (scope) => {
      this.#openPredicates++
      try {
        return keeps(scope)
      } finally {
        this.#openPredicates--
      }
    }

  watch<Result>(match: NodeView, evaluate: () => Result): Result {
    match.tree.onText = (view) => this.#check(view, match)
    try {
      return evaluate()
    } finally {
      match.tree.onText = undefined
    }
  }

  #check(view: NodeView, match: NodeView): void {
    const isChoosing = this.#openPredicates > 0
    if ((isChoosing && !this.#mayHaveFunction) || !isStructure(view)) return
    // The verdict depends on the match, so what took this text is not reused at the next.
    noteEffect()
    if (isChoosing) return
    if (view.content === match.content) throw new TextOfMatch()
    if (hasSeveralLeaves(view)) failOnText(view)
  }
}

export function failOnText(view: NodeView): never {
  const kind = view.content.type === 'array' ? 'a list' : 'an object'
  const reason = `The expression takes the text of ${quote(view.path)}, which is ${kind} and has none of its own; name one value inside it`
  return failAt(view, 'no-text', reason)
}

function hasSeveralLeaves(view: NodeView): boolean {
  let count = 0
  for (const {nodeKind} of leavesOf(view)) if (nodeKind !== 'attribute' && ++count > 1) return true
  return false
}
