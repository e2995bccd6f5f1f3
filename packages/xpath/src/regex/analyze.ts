import {build, type Element} from '@redata/core'
import {functionNamespace} from '../model/namespaces.ts'
import {checkLength} from '../model/sequence.ts'
import type {Regex} from './regex.ts'

/** The element that `fn:analyze-string` gives. */
export function analyze(text: string, regex: Regex): Element {
  const result = element('analyze-string-result', {'xmlns:fn': functionNamespace})
  let size = 0
  for (const piece of regex.split(text, {indices: true})) {
    if (typeof piece !== 'string') {
      result.children.push(matchElement(piece, regex.parents))
      size += piece.length
      checkLength(size)
    } else if (piece) result.children.push(element('non-match', {}, [piece]))
  }
  return result
}

/** An element that is being filled, up to `end`, with the text of a match and its groups. */
interface OpenGroup {
  readonly group: number
  readonly node: Element
  readonly end: number
}

function matchElement(match: RegExpExecArray, parents: readonly number[]): Element {
  const result = element('match')
  const open: OpenGroup[] = [{group: 0, node: result, end: match.index + match[0].length}]
  let position = match.index

  function fill(node: Element, end: number): void {
    if (end > position) node.children.push(build.text(match.input.slice(position, end)))
    position = end
  }

  function closeUpTo(group: number | undefined): Element {
    for (let last = open.at(-1); last; last = open.at(-1)) {
      if (last.group === group) return last.node
      fill(last.node, last.end)
      open.pop()
    }
    return result
  }

  for (let group = 1; group < match.length; group++) {
    const span = match.indices?.[group]
    if (!span) continue
    const parent = closeUpTo(parents[group - 1])
    const node = element('group', {nr: String(group)})
    fill(parent, span[0])
    parent.children.push(node)
    open.push({group, node, end: span[1]})
  }
  return closeUpTo(undefined)
}

function element(
  local: string,
  attributes: Record<string, string> = {},
  children: readonly string[] = []
): Element {
  return {...build.element(`fn:${local}`, attributes, children), namespace: functionNamespace}
}
