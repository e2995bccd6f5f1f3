import type {Range} from '@redata/core'
import type {Action} from '../actions.ts'
import {type Block, type Branches, firstFrom} from '../branches.ts'
import {type Line, Sketch} from './sketch.ts'

/** An action, or a stretch of the template that is handled like one. */
export interface Piece extends Action {
  /** For an action amid the text of a line that is kept aside all the same: what parts the text. */
  partsBy?: 'line' | 'space'
  /** Whether it is a block with text between its actions. */
  hasText?: boolean
  /** Whether it starts a line, but writes on at the end of the line before. */
  continuesLine?: boolean
}

const emptyCollection = /^(\s*)(?:\{\}|\[\])\s*$/

/** Makes one silent action of each definition. */
export function withoutDefinitions(actions: readonly Action[], branches: Branches): Action[] {
  return joined(actions, (action) =>
    action.defines ? {...action, end: endOf(action, branches), role: 'silent'} : action
  )
}

/** Makes one silent action of each of some ranges. */
export function withoutRanges(actions: readonly Action[], ranges: readonly Range[]): Action[] {
  const hidden = ranges.map(({start, end}): Action => ({start, end, role: 'silent'}))
  const all = [...hidden, ...actions].sort((left, right) => left.start - right.start)
  return all.filter((action) => !hidden.some((range) => range !== action && holds(range, action)))
}

function holds(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end
}

/** Makes one piece of each block that only chooses the text of a value. Others hold structure. */
export function piecesOf(text: string, given: readonly Action[], branches: Branches): Piece[] {
  const actions = withEmptyCollections(text, given)
  const sketch = new Sketch(text, actions)
  const parted = new Map<Block | undefined, Piece['partsBy']>()
  return joined(actions, (action): Piece => {
    const block = branches.blockOf(action)
    const line = sketch.lineAt(action.start)
    const isWithinLine =
      action.role !== 'silent' && (!block || (block.opener === action && block.end <= line.end))
    if (isWithinLine && text[action.start + 2] === '-' && continuesLine(action, line, sketch))
      return {start: action.start, end: line.end, role: 'output', continuesLine: true}
    if (block && action.role === 'open' && !action.defines) {
      const isOneLine = block.end <= line.end
      const partsBy = isOneLine ? partingOf(block, line, sketch) : undefined
      const isText = isOneLine ? !line.isOnlyActions && !partsBy : isValue(block, line, sketch)
      if (isText) return {start: block.start, end: block.end, role: 'output', hasText: true}
      if (partsBy) parted.set(block, partsBy)
    }
    const partsBy = parted.get(block)
    return partsBy ? {...action, partsBy} : action
  })
}

/** Whether text that `{{-` joins to the line before stands too far left for YAML to do the same. */
function continuesLine({start}: Action, line: Line, sketch: Sketch): boolean {
  if (start !== line.start + line.indent || line.isOnlyActions || line.valueStart !== undefined)
    return false
  const above = sketch.lineBefore(start)
  const least = above.valueStart === undefined ? above.indent : above.column + 1
  return line.indent < Math.max(1, least)
}

/** Whether a block on one line holds entries, as in `{{ if x }}a: 1{{ end }}` or `["a"{{ if x }}, "b"{{ end }}]`. */
function partingOf(block: Block, line: Line, {text}: Sketch): Piece['partsBy'] {
  const next = text.charAt(block.opener.end)
  if (next === ',' && line.brackets.start < block.start && block.end <= line.brackets.end)
    return 'space'
  if (block.start >= line.contentStart) return undefined
  const prefix = text.slice(line.contentStart, line.valueStart ?? line.contentStart)
  const hasEntry = prefix !== '' && !prefix.includes('\ufdd1')
  const bringsIndent = line.indent === 0 && next === ' '
  if (!hasEntry && !bringsIndent && text[line.contentStart] !== '#') return undefined
  // Each action between two entries has to be long enough to be masked by a line end and an indent.
  const between = text.slice(line.contentStart, block.end).match(/\ufdd1+(?=[^\ufdd1])/g) ?? []
  return between.every(({length}) => length > line.indent) ? 'line' : undefined
}

/** Whether a block of several lines is the value of a key, with only scalars in its branches. */
function isValue(block: Block, line: Line, sketch: Sketch): boolean {
  if (sketch.structureFrom(line.end) < block.end) return false
  if (block.start !== line.valueStart) {
    if (block.start !== line.start + line.indent) return false
    const above = sketch.lineBefore(block.start)
    if (above.valueStart !== above.end || above.column >= line.indent) return false
  }
  return /^[^#\r\n]*?[^\s#\ufdd0\ufdd1]/m.test(sketch.text.slice(block.start, block.end))
}

/** A branch of nothing but `{}` or `[]` holds no data, and no YAML could have it beside the others. */
function withEmptyCollections(text: string, actions: readonly Action[]): Piece[] {
  return actions.flatMap((action, index): Piece[] => {
    const next = actions[index + 1]
    const isBranch = /open|else/.test(action.role) && next && /else|close/.test(next.role)
    const space = isBranch
      ? emptyCollection.exec(text.slice(action.end, next.start))?.[1]
      : undefined
    // At the margin, it is a whole document.
    if (space === undefined || /[\r\n]$/.test(space)) return [action]
    const start = action.end + space.length
    return [action, {start, end: start + 2, role: 'output'}]
  })
}

/** Turns each action into a piece, which swallows the actions that it covers. */
function joined(actions: readonly Action[], pieceFrom: (action: Action) => Piece): Piece[] {
  const pieces: Piece[] = []
  for (let index = 0; index < actions.length; ) {
    const action = actions[index] as Action
    const piece = pieceFrom(action)
    pieces.push(piece)
    index = piece.end === action.end ? index + 1 : firstFrom(actions, piece.end)
  }
  return pieces
}

function endOf(action: Action, branches: Branches): number {
  return branches.blockOf(action)?.end ?? action.end
}
