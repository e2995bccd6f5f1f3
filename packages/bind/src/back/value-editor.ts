import {
  build,
  type FormatDefinition,
  type Nodes,
  type ObjectNode,
  type Root,
  type Value
} from '@redata/core'
import {
  Aliases,
  copying,
  copyTree,
  type Job,
  respeller,
  reviseDocuments,
  TreeBuilder,
  walk
} from '@redata/core/internal'
import {type NodeView, textKey} from '@redata/xpath/internal'
import {childrenOf, kindOf, type Source} from '../read/content.ts'
import type {Draft, Part} from '../write/draft.ts'
import {toValues} from '../write/values.ts'
import {typeKey} from '../xsi.ts'
import type {Changes, Gap} from './changes.ts'
import type {Editor} from './editor.ts'

/**
 * Changes a copy of a tree of values, in which aliases are written out so that a change reaches one
 * place. The differences then go into the tree as those of `dump` do.
 */
export class ValueEditor implements Editor {
  readonly tree: Root
  readonly #original: Root
  readonly #changes: Changes
  readonly #job: Job
  readonly #format: FormatDefinition | undefined
  /** The members that were added to each object, which the paths of later ones may pass through. */
  readonly #added = new Map<Nodes, Part[]>()
  readonly #gaps = new Map<Nodes, Map<string, Gap>>()

  constructor(tree: Root, changes: Changes, job: Job, format: FormatDefinition | undefined) {
    this.#original = tree
    this.#changes = changes
    this.#job = job
    this.#format = format
    this.tree = this.#copy()
  }

  replace(source: Source, draft: Draft): boolean {
    const {view} = source
    if ((source.run?.length ?? 0) > 1) return false
    const isText = draft.kind === 'scalar' && kindOf(source) === 'text'
    const text = isText ? childrenOf(view).find(({key}) => key === textKey) : undefined
    this.#put(text ?? holding(view), toValues(draft))
    return true
  }

  remove(source: Source): void {
    for (const {view} of source.run ?? [source]) this.#changes.remove(holding(view))
  }

  add({content}: NodeView, part: Part, gap: Gap): void {
    const gaps = this.#gaps.get(content) ?? new Map<string, Gap>()
    this.#gaps.set(content, gaps)
    for (const {name} of membersFor([part])) if (!gaps.has(name)) gaps.set(name, gap)
    if (!this.#added.get(content)?.push(part)) this.#added.set(content, [part])
  }

  entry(draft: Draft, model: NodeView): Nodes {
    const isDocument = model.slot.type === 'document'
    return isDocument ? build.document(toValues(draft)) : toValues(draft)
  }

  widen(view: NodeView, entries: ReadonlyArray<Draft | undefined>): boolean {
    const old = view.content as Value
    const kept = this.#changes.latest(old)
    const values = entries.map((entry) => (entry ? toValues(entry) : kept))
    if (!view.outer && this.#format?.sequence) {
      this.#changes.update(this.tree, 'children', () => values.map((each) => build.document(each)))
      return true
    }
    // The list takes over the comments around the value.
    delete old.comments
    const list = build.array(values)
    this.#changes.update(view.slot as ObjectNode, 'children', () => [list as never])
    return true
  }

  retype(view: NodeView, old: Draft, {annotation: {type}}: Draft): void {
    if (view.content.type !== 'object' || old.annotation.type === type) return
    const members = childrenOf(view)
    const known = members.find(({key}) => key === typeKey)
    if (known) this.#changes.remove(known)
    if (type !== undefined) {
      const member = build.member(typeKey, build.string(type))
      this.#changes.insert(view.content, member, {before: known ?? members[0]})
    }
  }

  finish(): void {
    for (const [object, parts] of this.#added) {
      const present = new Set((object as ObjectNode).children.map(({name}) => name))
      for (const member of membersFor(parts)) {
        if (!member.name.startsWith('@xmlns') || !present.has(member.name))
          this.#changes.insert(object, member, this.#gaps.get(object)?.get(member.name))
      }
    }
    this.#changes.apply()
    const node = this.#original
    const versions = {node, before: this.#copy(), after: this.tree}
    const rules = {respell: respeller(node, this.#format)}
    const {children} = reviseDocuments(versions, this.#job.core, rules)
    this.#changes.update(node, 'children', () => children)
    this.#changes.apply()
  }

  #put({slot, outer, content}: NodeView, value: Value): void {
    this.#changes.replace(slot === content && outer ? outer.content : slot, content, value)
  }

  #copy(): Root {
    const {core} = this.#job.quiet()
    const builder = new TreeBuilder(core)
    walk(this.#original, copying(builder), new Aliases(core, this.#original))
    return copyTree(builder.take() as Root, (node) => {
      const {start, end, position, anchor, ...rest} = node as Value
      return rest as typeof node
    })
  }
}

function membersFor(parts: readonly Part[]): ObjectNode['children'] {
  const draft: Draft = {kind: 'object', parts, annotation: {}, mayBeNothing: false, size: 0}
  return (toValues(draft) as ObjectNode).children
}

/** The text of a scalar has no node of its own. */
function holding(view: NodeView): NodeView {
  return view.slot.type === 'text' && view.outer ? view.outer : view
}
