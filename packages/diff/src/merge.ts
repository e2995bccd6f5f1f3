import {
  build,
  type Context,
  type Member,
  type Nodes,
  type ObjectNode,
  type Root,
  type Value
} from '@redata/core'
import {grouped, quote, run, type Task} from '@redata/core/internal'
import {addEntry, entriesOf, type NodeView} from '@redata/xpath/internal'
import {copyValue, emptyMember} from './copy.ts'
import {type DataEdit, editData} from './edit/data-edit.ts'
import {Operand} from './operand.ts'
import type {PairOptions} from './options.ts'

/**
 * Applies a JSON Merge Patch (RFC 7386), given as a tree or as plain JavaScript: objects merge, null
 * removes a member, and all else replaces. It changes the tree in place, whole or not at all, and
 * returns its root. Markup is seen as `compact()` shows it.
 */
export function merge(tree: Nodes, override: unknown, options?: PairOptions | null): Root {
  const source = Operand.ofChanges(override, 'override', options ?? {})
  const root = editData(new Operand(tree, options ?? {}), source, (data) =>
    mergeDocuments(data, source)
  )
  source.job.report()
  return root
}

function mergeDocuments(data: DataEdit, source: Operand): void {
  const given = source.values()
  // An empty document says nothing, and counts only to keep the others opposite their partners.
  const {length} = entriesOf(data.top)
  const overrides = given.length === length ? given : given.filter((each) => !isBlank(each))
  if (overrides.length === 0) return
  if (length === 0) addEntry(data.top, build.null())
  const isOneForOne = length > 1 && overrides.length > 1
  if (isOneForOne && length !== overrides.length) {
    const reason = `Cannot merge ${grouped(overrides.length)} documents into ${grouped(length)}, expected as many on both sides or one on either`
    source.context.fail('documents-mismatch', reason, overrides[length] ?? overrides.at(-1))
  }
  const merger = new Merger(data, source)
  const documents = entriesOf(data.top)
  for (let index = 0; index < documents.length; index++) {
    for (const value of isOneForOne ? overrides.slice(index, index + 1) : overrides) {
      if (isBlank(value)) continue
      const document = documents.at(index) as NodeView
      if (document.content.type === 'object') warnOfReplacing(value, source)
      // One override for many documents multiplies.
      if (!isOneForOne && index > 0) data.workspace.budget.reserve(value, 0)
      run(merger.merge(document, value))
    }
  }
}

/** Whether a value is a null that nobody wrote, as after `key:` or `---` in YAML. */
function isBlank({type, start, end}: Value): boolean {
  return type === 'null' && start !== undefined && start === end
}

/** RFC 7386 has it so, but it more likely comes of a wrong file, such as a JSON Patch. */
function warnOfReplacing(override: Value, {aliases, context}: Operand): void {
  const {type} = aliases.resolve(override)
  if (type === 'object') return
  const remedy = type === 'array' ? '; use `patch` for a list of operations' : ''
  const reason = `The override is no object, so it replaces the whole document${remedy}`
  context.warn('document-replaced', reason, override)
}

/** Its children were more likely commented out than meant to go. */
function warnOfBlankKey(member: Member, context: Context): void {
  const reason = `The key ${quote(member.name)} is blank, so it is deleted with all that it holds; write \`null\` to mean that, or \`{}\` to change nothing`
  context.warn('blank-key', reason, member)
}

class Merger {
  readonly #data: DataEdit
  readonly #source: Operand

  constructor(data: DataEdit, source: Operand) {
    this.#data = data
    this.#source = source
  }

  *merge(place: NodeView, given: Value): Task<void> {
    const {aliases, context, isMarkup} = this.#source
    const override = aliases.resolve(given)
    if (override.type === 'object') {
      yield this.#mergeMembers(this.#openObject(place, override), override)
    } else if (!isMarkup || override.type !== 'null') {
      this.#data.set(place, copyValue(override, aliases, context))
    } else if (place.content.type !== 'object' && place.content.type !== 'null') {
      // An empty element clears text, and has nothing to say about members.
      this.#data.set(place, build.string(''))
    }
  }

  *#mergeMembers(object: NodeView, override: ObjectNode): Task<void> {
    const data = this.#data
    const {aliases, context, isMarkup} = this.#source
    // Of the members of one key the last counts, so nothing is removed before all are seen.
    const removed = new Set<string>()
    for (const given of aliases.members(override)) {
      const value = aliases.resolve(given.children[0] as Value)
      const member = data.find(object, given.name)
      if (value.type === 'null' && !isMarkup) {
        if (member && isBlank(value)) warnOfBlankKey(given, context)
        if (member) removed.add(given.name)
        continue
      }
      removed.delete(given.name)
      const empty = (): Member => ({
        ...emptyMember(given, aliases, context),
        children: [build.null()]
      })
      yield this.merge(member ?? data.addMember(object, empty()), value)
    }
    for (const name of removed) data.remove(data.find(object, name) as NodeView)
  }

  /** The object at a place, which replaces anything else. An element's text stays. */
  #openObject(place: NodeView, {tag}: ObjectNode): NodeView {
    const data = this.#data
    const {type} = place.content
    const isInTheWay = data.markup ? type === 'array' : type !== 'object'
    const empty = {...build.object(), ...(tag !== undefined && {tag})}
    return data.open(isInTheWay ? data.set(place, empty) : place)
  }
}
