import {entryName, isBlank} from '@redata/core/internal'
import {
  entriesOf,
  keysIn,
  leavesOf,
  membersAt,
  type NodeView,
  prefixedKey,
  type Run,
  textKey,
  viewsOf
} from '@redata/xpath/internal'

/** What stands at a place just now: one node, or several elements or documents that make a list. */
export class Spot {
  readonly views: Run
  readonly first: NodeView

  private constructor(views: Run, first: NodeView) {
    this.views = views
    this.first = first
  }

  static of(views: Run | NodeView | undefined): Spot | undefined {
    const run = views && 'slot' in views ? [views] : views
    const first = run?.at(0)
    return run && first && new Spot(run, first)
  }

  get isSeveral(): boolean {
    return this.views.length > 1
  }

  get isList(): boolean {
    return this.isSeveral || this.first.content.type === 'array'
  }

  /** `undefined` for a scalar, and for an element that has only text. */
  get kind(): 'object' | 'array' | undefined {
    if (this.isList) return 'array'
    const {content} = this.first
    if (content.type !== 'element') return 'children' in content ? 'object' : undefined
    const hasKeys =
      content.attributes.length > 0 || content.children.some(({type}) => type === 'element')
    return hasKeys ? 'object' : undefined
  }

  /** What a number picks from. Markup cannot tell one element from a list of one. */
  get entries(): Run | undefined {
    const {type} = this.first.content
    if (this.isSeveral || type === 'element') return this.views
    return type === 'array' ? entriesOf(this.first) : undefined
  }

  /** The path of a list of elements is that of its first, without the position. */
  get path(): string {
    return this.isSeveral ? this.first.path.replace(/\[1\]$/, '') : this.first.path
  }

  get hasContent(): boolean {
    for (const view of viewsOf(this.views))
      for (const leaf of leavesOf(view)) if (isContent(leaf as NodeView)) return true
    return false
  }

  keys(): string[] {
    const {first} = this
    if (this.isList) return Array.from({length: this.entries?.length ?? 0}, (_, at) => String(at))
    const keys = keysIn(first)
    const hasText = first.content.type === 'element' && keys.length > 0 && this.child(textKey)
    return hasText ? [...keys, textKey] : keys
  }

  /** Whether a key is the name of something inside, rather than a position. */
  takesAsName(key: string): boolean {
    return !this.isList && (indexOf(key) === undefined || !this.entries)
  }

  child(key: string): Spot | undefined {
    const {first} = this
    const index = indexOf(key)
    const entries = index === undefined ? undefined : this.entries
    if (entries) return Spot.of(entries.at(index as number))
    if (this.isList) return key === entryName && !this.isSeveral && !first.isList ? this : undefined

    const members = named(first, key)
    // Of duplicate keys the last counts, as in `toJs`.
    if (first.content.type === 'object') return Spot.of(members.at(-1))
    if (key !== textKey) return Spot.of(members)
    return Spot.of(viewsOf(members).filter((text) => !isBlank(text.stringValue())))
  }
}

/** The position that a key spells, if any. */
export function indexOf(key: string): number | undefined {
  return /^(?:0|-?[1-9]\d*)$/.test(key) ? Number(key) : undefined
}

/** As in XPath, a name without a prefix also finds one that has one. */
function named(view: NodeView, key: string): Run {
  const members = membersAt(view, key)
  const prefixed = members.length === 0 ? prefixedKey(view, key) : undefined
  if (prefixed === undefined) return members
  const others = membersAt(view, prefixed)
  const first = others.at(0)
  return first?.nodeKind === 'element' && first.qName?.local === key ? others : members
}

function isContent(leaf: NodeView): boolean {
  const {content} = leaf
  if (content.type === 'element') return !isBlank(leaf.stringValue())
  return 'value' in content && content.value !== null
}
