import {type Format, isScalar, type Nodes, type Root} from '@redata/core'
import {eachNode} from '@redata/core/internal'
import type {Paint, Style} from './paint.ts'

/** Nobody reads more than this on a terminal, and colour takes a second reading. */
const longestColoured = 1 << 20

const scalarStyles = {string: 'green', number: 'yellow', boolean: 'yellow', null: 'dim'} as const

type Span = [start: number | undefined, end: number | undefined, style: Style]

/**
 * Colours a text by the offsets that its format's reader gives, so any format has colour. Only
 * escape codes are added, and what cannot be read on its own stays plain.
 */
export function highlight(text: string, format: Format, paint: Paint): string {
  const tree = text.length > longestColoured ? undefined : treeOf(text, format)
  if (tree?.origin?.text !== text) return text
  const spans: Span[] = []
  eachNode(tree, (node) => void spans.push(...spansOf(node, text)))
  let result = ''
  let done = 0
  for (const [start = 0, end = 0, style] of spans.sort(([left = 0], [right = 0]) => left - right)) {
    if (start < done || end <= start) continue
    // Line by line, since a pager or `head` may show only some.
    const coloured = text.slice(start, end).replace(/[^\r\n]+/g, (line) => paint(style, line))
    result += text.slice(done, start) + coloured
    done = end
  }
  return result + text.slice(done)
}

function treeOf(text: string, format: Format): Root | undefined {
  try {
    return format.parse(text)
  } catch {
    return undefined
  }
}

function spansOf(node: Nodes, text: string): Span[] {
  const {start, end} = node
  if (start === undefined || end === undefined) return []
  if (isScalar(node)) return [[start, end, scalarStyles[node.type]]]
  switch (node.type) {
    case 'member':
      return nameAt(start, node.name, text, 'blue')
    case 'element':
      return [
        ...nameAt(start, node.name, text, 'blue'),
        ...nameAt(end - node.name.length - 2, node.name, text, 'blue')
      ]
    case 'attribute':
      return [
        ...nameAt(start, node.name, text, 'cyan'),
        [start + text.slice(start, end).indexOf('=') + 1, end, 'green']
      ]
    case 'alias':
      return [[start, end, 'cyan']]
    case 'comment':
    case 'declaration':
    case 'doctype':
    case 'instruction':
      return [[start, end, 'dim']]
    default:
      return []
  }
}

/** A name that stands at an offset, or just after quotes or brackets there. */
function nameAt(offset: number, name: string, text: string, style: Style): Span[] {
  const index = text.slice(offset, offset + name.length + 2).indexOf(name)
  return index === -1 ? [] : [[offset + index, offset + index + name.length, style]]
}
