import type {Format} from '../contracts/format.ts'
import type {Nodes} from '../contracts/nodes.ts'
import type {ReadOptions} from '../contracts/options.ts'
import {quote} from '../messages/text.ts'
import {walk} from '../tree/walk.ts'
import {readSample, type Trial, trialOn} from './trial.ts'

/** The stretch of text that a node's children share, and how far they have used it. */
interface Room {
  start: number
  end: number
  used: number
}

const remedy =
  'Count `start` and `end` in UTF-16 code units from the start of the whole text, with `end` just past the node'

/**
 * Throws unless the nodes of a sample have sound offsets: each inside its parent, after its
 * siblings, and around its own text. Not every node needs them, but some must have them.
 */
export function checkOffsets<Read extends object>(
  format: Format<Read>,
  sample: string,
  options?: NoInfer<Read & ReadOptions> | null
): void {
  const trial = trialOn(format as Format, sample)
  const tree = readSample(format as Format, sample, options ?? {})
  const text = tree.origin?.text ?? sample
  const outer: Room[] = []
  let room: Room = {start: 0, end: text.length, used: 0}
  let hasOffsets = false
  // Where the order is free, the members of one object may be spread over the whole text.
  const isOrdered = format.definition.ordered !== false

  function enter(node: Nodes): Room {
    const own = claim(node, isOrdered ? room : {start: 0, end: text.length, used: 0}, trial)
    hasOffsets ||= own !== undefined
    const {start, end} = own ?? room
    const spelt = own && 'name' in node ? node.name : node.type === 'string' ? node.value : ''
    if (isBeside(node.type === 'text' ? node.value : spelt, text, start, end)) {
      const found = `${start}–${end}, where the text is ${quote(text.slice(start, end))}`
      trial.fail(`puts ${nameOf(node)} at ${found}`, remedy)
    }
    return own ?? room
  }

  function open(node: Nodes): void {
    outer.push(room)
    room = enter(node)
    if (node.type === 'element') node.attributes.forEach(enter)
  }

  function close(): void {
    room = outer.pop() ?? room
  }

  for (const document of tree.children) walk(document, {open, leaf: enter, close})
  if (!hasOffsets && tree.children.length > 0) {
    trial.fail('gives no node a `start` and an `end`, so no message can point at one', remedy)
  }
}

/** Takes a node's range out of its parent's room, and gives the room inside it. */
function claim(node: Nodes, room: Room, trial: Trial): Room | undefined {
  const {start, end} = node
  if (start === undefined && end === undefined) return undefined
  const refuse = (fault: string): never =>
    trial.fail(`puts ${nameOf(node)} at ${start}–${end}, ${fault}`, remedy)

  if (!isOffset(start) || !isOffset(end) || end < start) return refuse('which is no range')
  if (start < room.start || end > room.end)
    refuse(`outside its parent at ${room.start}–${room.end}`)
  if (start < room.used) refuse(`though the node before it ends at ${room.used}`)
  room.used = end
  return {start, end, used: start}
}

function isOffset(value: unknown): value is number {
  return Number.isInteger(value)
}

/**
 * Whether a range misses a value that the text spells out. Escapes may hide a value, so its absence
 * proves nothing unless the range cuts through it, or is just as long and stands somewhere else.
 */
function isBeside(value: string, text: string, start: number, end: number): boolean {
  const word = value.trim()
  if (text.slice(start, end).includes(word)) return false
  const reach = word.length - 1
  const around = text.slice(Math.max(0, start - reach), end + reach)
  return around.includes(word) || (end - start === value.length && text.includes(word))
}

function nameOf(node: Nodes): string {
  const label = 'name' in node ? node.name : 'value' in node ? String(node.value) : undefined
  return `the ${node.type}${label === undefined ? '' : ` ${quote(label)}`}`
}
