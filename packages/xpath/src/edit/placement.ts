import type {Nodes} from '@redata/core'
import {quote} from '@redata/core/internal'
import type {XpathOptions} from '../api/options.ts'
import type {NodeView} from '../nodes/view.ts'
import type {Beside} from './beside.ts'
import type {Content} from './content.ts'
import {EditPath} from './edit-path.ts'
import {nameOf} from './key-index.ts'
import {type Run, spread, viewsOf} from './lookup.ts'
import {textOf} from './markup-content.ts'
import {holdsMarkup} from './markup-edits.ts'
import {sortedPosition} from './sorted-position.ts'
import type {Placed} from './types.ts'
import {failAt} from './workspace.ts'

/** Finds the places that `before`, `after` and `sorted` ask for, before anything changes. */
export class Placement {
  readonly #isSorted: boolean
  readonly #side: 'before' | 'after'
  readonly #path: EditPath | undefined
  readonly #fromTop: Siblings | undefined

  constructor({before, after, sorted}: Placed, starts: readonly NodeView[], options: XpathOptions) {
    const path = before ?? after
    this.#isSorted = sorted === true
    this.#side = before === undefined ? 'after' : 'before'
    this.#path = path === undefined ? undefined : new EditPath(path, options)
    this.#fromTop = this.#path && this.#siblingsIn(this.#path.select(starts))
  }

  /** The place of a key that `parent` lacks. */
  ofKey(parent: NodeView, key: string): Beside {
    const {content} = parent
    const isAttribute = content.type === 'element' && key.startsWith('@')
    if (!this.#isSorted) return this.#named(parent, isAttribute ? content.attributes : content)
    if (isAttribute) return among(content.attributes, ({name}) => name, key.slice(1))
    if (content.type !== 'object' && content.type !== 'element') return {}
    const keyed = (content.children as Nodes[]).filter(
      (child) => child.type === 'element' || (child.type === 'member' && !child.merge)
    )
    return among(keyed, (child) => nameOf(child) ?? '', key)
  }

  /** The place of one more `key` in `parent`, which has these `members` of that key. */
  ofEntry(parent: NodeView, key: string, members: Run, content: Content): Beside {
    const member = members.at(-1)
    if (!member || (key.startsWith('@') && holdsMarkup(parent))) return this.ofKey(parent, key)
    if (!this.#isSorted) return this.#named(parent, (member.isList ? member : parent).content)
    const text = textOf(content)
    if (text === undefined) {
      const reason = `Cannot sort this ${content.type} into ${quote(member.path)}, as it has no text of its own; choose its position with \`before\` (\`--before\`)`
      failAt(member, 'invalid-value', reason)
    }
    const texts = new Map(viewsOf(spread(members)).map((each) => [each.slot, each.stringValue()]))
    return among([...texts.keys()], (slot) => texts.get(slot) ?? '', text)
  }

  /** What the path names in a holder. It starts at the document, or else at the parent. */
  #named(parent: NodeView, holder: Holder): Beside {
    const path = this.#path
    if (!path) return {}
    const sibling =
      this.#fromTop?.get(holder) ??
      (path.isAbsolute ? undefined : this.#siblingsIn(path.select([parent])).get(holder))
    if (sibling) return {[this.#side]: sibling}
    const aim = this.#side === 'before' ? 'go in front of' : 'follow'
    const reason = `${quote(path.text)} matches nothing in ${quote(parent.path)} to ${aim}`
    return failAt(parent, 'no-match', reason)
  }

  /** The first match in each holder, or for `after` the last. A list and its entries stand for each other. */
  #siblingsIn(views: readonly NodeView[]): Siblings {
    const isBefore = this.#side === 'before'
    const all = views.flatMap((view) => [
      view,
      view.outer?.isList ? view.outer : (view.entries?.at(isBefore ? 0 : -1) ?? view)
    ])
    return new Map((isBefore ? all.reverse() : all).map((view) => [holderOf(view), view.slot]))
  }
}

/** A node with children, or the attributes of an element. */
type Holder = Nodes | readonly Nodes[] | undefined

type Siblings = ReadonlyMap<Holder, Nodes>

function holderOf({slot, outer}: NodeView): Holder {
  const content = outer?.content
  return slot.type === 'attribute' && content?.type === 'element' ? content.attributes : content
}

function among<Sibling extends Nodes>(
  siblings: readonly Sibling[],
  textFor: (sibling: Sibling) => string,
  text: string
): Beside {
  const position = sortedPosition(siblings.map(textFor), text)
  return position === 0 ? {before: siblings[0]} : {after: siblings[position - 1]}
}
