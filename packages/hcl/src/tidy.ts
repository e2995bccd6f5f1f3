import type {Member, Nodes, Splice, TidyContext} from '@redata/core'
import {contextFor, eachNode, withSorting} from '@redata/kit'
import {type HclMember, keepsPlace, labelsBelow, spellingOf, syntax} from './nodes.ts'
import {readFile, readHeader} from './read/body.ts'
import {Scanner} from './read/scanner.ts'
import {Columns} from './write/columns.ts'
import {respace} from './write/spacing.ts'
import {SplicedText} from './write/spliced-text.ts'

/** Lays a text out as `terraform fmt` does. */
export const tidyHcl: (text: string, context: TidyContext) => string = /* @__PURE__ */ withSorting(
  layOut,
  {groups, keepsPlace}
)

function layOut(given: string, context: TidyContext): string {
  let text = respace(given, context)
  for (const step of [modernise, indent, align])
    text = new SplicedText(text, step(text, context)).text
  return text
}

/** Quotes the labels of blocks, and writes an attribute's `"${a}"` as `a`. */
function modernise(text: string, context: TidyContext): Splice[] {
  const splices: Splice[] = []
  eachNode(context.parse(text), (node) => {
    for (const {start = 0} of blocksOf(node)) {
      const scanner = Object.assign(new Scanner(text, context), {at: start})
      for (const label of readHeader(scanner).slice(1))
        if (text[label.start] !== '"') splices.push({...label, text: `"${label.name}"`})
    }
    const value = (node as HclMember).labels === null ? (node as Member).children[0] : undefined
    const inner = value && /^"\$\{(?!~)(.*[^~])\}"$/.exec(spellingOf(value) ?? '')?.[1]?.trim()
    if (value && inner && isOneExpression(inner, context))
      splices.push({start: value.start as number, end: value.end as number, text: inner})
  })
  return splices
}

/** Whether text reads as the expression that it was in `"${…}"`. A literal would be other data. */
function isOneExpression(text: string, {limits}: TidyContext): boolean {
  const line = `a = ${text}`
  try {
    const body = readFile(line, contextFor(line, syntax, limits)).children[0]
    const value = body?.type === 'object' ? body.children[0]?.children[0] : undefined
    return value?.type === 'string' && value.value === `\${${text}}` && spellingOf(value) === text
  } catch (error) {
    if ((error as {ruleId?: string}).ruleId === undefined) throw error
    return false
  }
}

function indent(text: string, context: TidyContext): Splice[] {
  return Array.from(new Columns(text, context).indents(), ([{start, end}, width]) => ({
    start,
    end,
    text: context.indentText.repeat(width / 2)
  }))
}

function align(text: string, context: TidyContext): Splice[] {
  const columns = new Columns(text, context, {entersExpressions: true})
  columns.alignAll()
  return columns.splices
}

/** The attributes of each body with its blocks among them, and the members of each literal. */
function groups(text: string, context: TidyContext): Member[][] {
  const found: Member[][] = []
  eachNode(context.parse(text), (node) => {
    if (node.type !== 'object') return
    const entries = node.children.filter((member) => labelsBelow(member) === undefined)
    if (entries.length < 2) return
    const pending = node.children.filter((member) => labelsBelow(member) !== undefined)
    for (let member = pending.pop(); member; member = pending.pop()) {
      const [held] = member.children
      if (held?.type === 'object') for (const label of held.children) pending.push(label)
      for (const {start, end} of blocksOf(member)) entries.push({...member, start, end})
    }
    found.push(entries.sort((left, right) => (left.start as number) - (right.start as number)))
  })
  return found
}

/** The blocks that the member of their last label, or of their type, holds. */
function blocksOf(node: Nodes): readonly Nodes[] {
  const held = labelsBelow(node) === 0 ? (node as Member).children[0] : undefined
  return held?.type === 'array' ? held.children : []
}
