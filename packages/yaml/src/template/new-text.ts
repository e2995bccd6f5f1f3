import type {Context, Nodes} from '@redata/core'
import {quote} from '@redata/kit'
import {type Action, type Dialect, findActions} from './actions.ts'
import {Branches} from './branches.ts'
import {checkReserved, forceQuotes, type Placeholders} from './placeholders.ts'
import {mapTexts, quotedSyntax} from './read/read-template.ts'

/** Prepares new nodes for the YAML writer, which must neither quote nor escape their actions. */
export class NewText {
  readonly #placeholders: Placeholders
  readonly #context: Context

  constructor(placeholders: Placeholders, context: Context) {
    this.#placeholders = placeholders
    this.#context = context
  }

  /**
   * Puts words in the place of a node's actions, and says whether it had any. With `inQuotes`, a
   * string that has some is quoted.
   */
  hideActions(node: Nodes, dialectFor: (text: string) => Dialect, inQuotes: boolean): boolean {
    let hasActions = false
    mapTexts(node, (text) => {
      checkReserved(text, this.#context, node)
      if (!text.includes('{')) return text
      const actions = this.#actionsOf(text, dialectFor(text), node)
      hasActions ||= actions.length > 0
      const hidden = this.#placeholders.hide(text, actions)
      if (node.type !== 'string' || actions.length === 0 || /[\r\n]/.test(hidden)) return hidden
      // Without quotes, a comment or an assignment at either end would be kept aside.
      const isQuoted =
        inQuotes ||
        node.spelling?.syntax === quotedSyntax ||
        actions.some(({role}) => role === 'silent')
      return isQuoted ? forceQuotes + hidden : hidden
    })
    return hasActions
  }

  /** The actions of a text, where a block on one line counts as one. Refuses any that is left open. */
  #actionsOf(text: string, dialect: Dialect, node: Nodes): Action[] {
    const context: Context = {
      ...this.#context,
      fail: (ruleId, reason) =>
        this.#context.fail(ruleId, `Cannot write ${quote(text)} into a template. ${reason}`, node)
    }
    const actions = findActions(text, dialect, context)
    const branches = new Branches(text, actions, context)
    let done = 0
    return actions.flatMap((action) => {
      if (action.start < done) return []
      const block = action.role === 'open' ? branches.blockOf(action) : undefined
      done = block && !/[\r\n]/.test(text.slice(block.start, block.end)) ? block.end : action.end
      return {...action, end: done}
    })
  }
}
