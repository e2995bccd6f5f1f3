import {messagesTo} from '@redata/core/internal'
import type {Plugin} from 'unified'
import type {Expression, XpathRoot} from '../syntax/ast.ts'
import {parse} from '../syntax/parse.ts'
import {print} from '../syntax/print.ts'
import {withMessages} from './messages.ts'
import type {SyntaxOptions} from './options.ts'
import {checkExpression} from './program.ts'

/** Reads an expression into a unist tree of its own, whose shape may change in any release. */
export function fromXpath(expression: string, options?: SyntaxOptions | null): XpathRoot {
  checkExpression(expression)
  const top = withMessages(expression, () => parse(expression, options?.standard ?? false))
  return {type: 'xpath', children: [top], start: 0, end: expression.length}
}

/** Writes the tree of an expression, or a part of one. Comments and spacing are not kept. */
export function toXpath(tree: XpathRoot | Expression): string {
  return withMessages('', () => print(tree.type === 'xpath' ? tree.children[0] : tree))
}

/** The unified plugin for `fromXpath`. */
export const xpathParse: Plugin<[(SyntaxOptions | null)?], string, XpathRoot> = function (options) {
  this.parser = (text, file) => messagesTo(file, {}, () => fromXpath(text, options))
}

/** The unified plugin for `toXpath`. */
export const xpathStringify: Plugin<[], XpathRoot, string> = function () {
  this.compiler = (tree, file) => messagesTo(file, {}, () => toXpath(tree as XpathRoot))
}
