import type {Range} from '@redata/core'
import type {LineFormatDefinition} from './definition.ts'
import type {Entry, Outline} from './outline.ts'

/** What stands between a key and its value: a mark such as `=`, and the blanks on both sides. */
interface Gap {
  lead: string
  mark: string
  trail: string
}

/** How the author of a text lays it out. Without a text, these are the format's defaults. */
export class Habits {
  readonly #format: LineFormatDefinition
  readonly #text: string
  readonly #entries: readonly Entry[]
  readonly #examples = new Map<string, RegExpExecArray | undefined>()
  readonly #firstWithGap: Entry | undefined
  #indices: Map<number | undefined, number> | undefined
  /** What starts a comment. */
  readonly commentMark: string
  /** Whether a blank line stands between sections. */
  readonly spacesSections: boolean
  /** Whether some key has no value. */
  readonly hasBareKeys: boolean

  constructor(format: LineFormatDefinition, outline?: Outline) {
    this.#format = format
    this.#text = outline?.text ?? ''
    this.#entries = outline?.entries ?? []
    this.#firstWithGap = this.#entries.find(hasGap)
    this.hasBareKeys = this.#entries.some(({value}) => !value)
    const comment = outline?.firstComment
    const mark = comment && this.#text.slice(comment.start, comment.end - comment.value.length)
    this.commentMark = mark || (format.commentMark ?? '#')
    const [previous, last] = outline?.root.blocks.slice(-2) ?? []
    this.spacesSections = !previous || !last || previous.last.next < last.header.top
  }

  textOf({start, end}: Range): string {
    return this.#text.slice(start, end)
  }

  /** The spaces and tabs that start a statement. */
  indentOf(statement: Range): string {
    return /^[ \t]*/.exec(this.textOf(statement))?.[0] ?? ''
  }

  /** The entry whose value starts at an offset. */
  entryAt(offset: number | undefined): Entry | undefined {
    return this.#entries[this.#indexAt(offset)]
  }

  findExample(pattern: RegExp): RegExpExecArray | undefined {
    const name = String(pattern)
    if (!this.#examples.has(name)) {
      const once = new RegExp(pattern, pattern.flags.replace(/[gy]/g, ''))
      const match = ({key, value}: Entry): RegExpExecArray | undefined =>
        once.exec(this.#text.slice(key.start, (value ?? key).end)) ?? undefined
      const entry = this.#entries.find(match)
      this.#examples.set(name, entry && match(entry))
    }
    return this.#examples.get(name)
  }

  /**
   * What goes between a key and its value, on a line that is modelled on `model`. `width` is where
   * the key ends. A line that is its own model keeps uneven spacing too.
   */
  gap(model: Entry | undefined, width: number, isOwn: boolean): Gap {
    const entry = model && hasGap(model) ? model : this.#firstWithGap
    if (!entry) return split(this.#format.assignment ?? '=')
    const gap = this.#gapOf(entry)
    const index = this.#indexAt(valueStart(entry))
    const others = this.#entries
      .slice(Math.max(0, index - 2), index + 3)
      .filter((other) => hasGap(other) && keyWidth(other) !== keyWidth(entry))
    for (const side of ['lead', 'trail'] as const) {
      const columnOf = (each: Entry): number => keyWidth(each) + this.#gapOf(each)[side].length
      const peer = others.find((other) => columnOf(other) === columnOf(entry))
      if (!peer || gap[side].includes('\t')) continue
      const least = Math.min(1, gap[side].length, this.#gapOf(peer)[side].length)
      return {...gap, [side]: ' '.repeat(Math.max(least, columnOf(entry) - width))}
    }
    if (isOwn && entry === model) return gap
    return {...gap, lead: gap.lead.replace(/ +/, ' '), trail: gap.trail.replace(/ +/, ' ')}
  }

  #gapOf({key, value}: Entry): Gap {
    const {start, end} = value ?? key
    const gap = split(this.#text.slice(key.end, start))
    // After `a =`, nothing shows the space that a value would have.
    const startsEmpty = start === end || /[\r\n]/.test(this.#text.charAt(start))
    if (!startsEmpty || gap.trail !== '' || gap.mark === '') return gap
    return {...gap, trail: gap.lead === '' && gap.mark === '=' ? '' : ' '}
  }

  #indexAt(offset: number | undefined): number {
    this.#indices ??= new Map(this.#entries.map((entry, index) => [valueStart(entry), index]))
    return this.#indices.get(offset) ?? -1
  }
}

/** Where an entry's scalar starts in the tree. */
export function valueStart({key, value}: Entry): number {
  return value?.start ?? key.end
}

function hasGap(entry: Entry): boolean {
  return valueStart(entry) > entry.key.end
}

function keyWidth({start, key}: Entry): number {
  return key.end - start
}

function split(text: string): Gap {
  const mark = text.trim()
  const index = mark === '' ? text.length : text.indexOf(mark)
  return {lead: text.slice(0, index), mark, trail: text.slice(index + mark.length)}
}
