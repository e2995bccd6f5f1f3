import {build, isScalar} from '@redata/core'
import {isBlank, localNameOf, quote} from '@redata/core/internal'
import {itemToValue, type NodeView, type Program} from '@redata/xpath/internal'
import type {Field} from '../plan/types.ts'
import {badSchema, type Failure, failure} from '../problems.ts'
import {childrenOf, isXsi, nameOf, ownTextOf, type Source} from './content.ts'

/** The children of one object or element, from which fields take what is theirs. */
export class Children {
  readonly #view: NodeView
  readonly #ignoresCase: boolean
  readonly #all: NodeView[]
  readonly #byName = new Map<string, NodeView[]>()
  readonly #fields: readonly Field[]
  readonly #taken: NodeView[] = []

  constructor(view: NodeView, fields: readonly Field[], ignoresCase: boolean) {
    this.#view = view
    this.#fields = fields
    this.#ignoresCase = ignoresCase
    this.#all = childrenOf(view)
    for (const child of this.#all) {
      const name = this.#indexOf(nameOf(child))
      const namesakes = this.#byName.get(name)
      if (namesakes) namesakes.push(child)
      else this.#byName.set(name, [child])
    }
  }

  /** What a field is read from, if it is there. */
  find(field: Field): Source | Failure | undefined {
    if (field.query) return runOf(this.#select(field.query))
    if (field.isText && this.#view.content.type === 'element') {
      const text = ownTextOf(this.#view)
      return isBlank(text) ? undefined : {view: this.#view, scalar: build.string(text)}
    }
    const matches = this.#match(field)
    for (const match of matches) this.#taken.push(match)
    const [first] = matches
    const rival =
      this.#ignoresCase && first && matches.find((each) => nameOf(each) !== nameOf(first))
    if (rival) {
      const reason = `Both ${quote(first.name)} and ${quote(rival.name)} match ${quote(field.name)} when case is ignored`
      return failure('ambiguous-name', reason, rival)
    }
    return runOf(
      matches.map((view) => ({view})),
      field.entryName
    )
  }

  /** The children that no field has taken so far, by name. */
  rest(): Map<string, Source> {
    const taken = new Set(this.#taken.map(({slot}) => slot))
    const runs = new Map<string, Source[]>()
    const isData = (view: NodeView): boolean =>
      this.#fields.length === 0 || !(isXsi(view) || view.isDeclaration)
    for (const view of this.#all) {
      if (taken.has(view.slot) || !isData(view)) continue
      const run = runs.get(nameOf(view)) ?? []
      run.push({view})
      runs.set(nameOf(view), run)
    }
    return new Map([...runs].map(([name, run]) => [name, runOf(run) as Source]))
  }

  /** Names are filed by their loosest spelling, and told apart afterwards. */
  #indexOf(name: string): string {
    const local = localNameOf(name.startsWith('@') ? name.slice(1) : name)
    return this.#ignoresCase ? local.toLowerCase() : local
  }

  #match(field: Field): readonly NodeView[] {
    const {name, plan} = field
    const {attribute, text} = plan.annotation
    const namesakes = this.#byName.get(this.#indexOf(name)) ?? (text && this.#byName.get('#text'))
    if (!namesakes) return []
    const matches = namesakes.filter((view) => this.#fits(view, field))
    if (matches.length < 2) return matches
    const ofKind = prefer(
      matches,
      (view) => (view.nodeKind === 'attribute') === (attribute === true)
    )
    return prefer(ofKind, (view) => view.name.includes(':') === name.includes(':'))
  }

  #fits(view: NodeView, {name, plan}: Field): boolean {
    const {attribute, namespace} = plan.annotation
    const {slot, nodeKind} = view
    if (attribute ? slot.type === 'element' : attribute === false && nodeKind === 'attribute')
      return false
    if (namespace !== undefined && slot.type !== 'member')
      return view.qName?.namespace === namespace
    if (nodeKind === 'text' || isCalled(view, name)) return true
    // What another field names exactly is that field's alone.
    if (!this.#ignoresCase || this.#fields.some((other) => isCalled(view, other.name))) return false
    return spellingsOf(view).some((spelling) => spelling.toLowerCase() === name.toLowerCase())
  }

  #select(query: Program): Source[] {
    const owner = this.#view
    return query.run([owner]).map((item) => {
      if (item.kind === 'node') {
        let child: NodeView | undefined = item as NodeView
        while (child && child.outer !== owner) child = child.outer
        if (child) this.#taken.push(child)
        return {view: item as NodeView}
      }
      const scalar = itemToValue(item)
      if (isScalar(scalar)) return {view: owner, scalar}
      throw badSchema(`The expression ${quote(query.expression)} must give nodes or atomic values`)
    })
  }
}

/** Whether a name is that of a view, with or without its prefix. */
export function isCalled(view: NodeView, name: string): boolean {
  return view.name === name || spellingsOf(view).includes(name)
}

function spellingsOf(view: NodeView): string[] {
  return [view.name, view.key, nameOf(view), view.qName?.local ?? view.name]
}

function prefer(views: NodeView[], test: (view: NodeView) => boolean): NodeView[] {
  return views.some(test) ? views.filter(test) : views
}

function runOf(run: readonly Source[], entryName?: string): Source | undefined {
  const [first] = run
  return first && {view: first.view, scalar: first.scalar, run, entryName}
}
