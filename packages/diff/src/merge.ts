import type {Context, Member, Nodes, ObjectNode, Root, Value} from '@redata/core'
import {grouped, quote, run, type Task} from '@redata/core/internal'
import {copyValue, emptyMember} from './copy.ts'
import type {Draft, Slot} from './edit/draft.ts'
import {edit} from './edit/edit.ts'
import {Operand} from './operand.ts'
import type {PairOptions} from './options.ts'

/**
 * Applies a JSON Merge Patch (RFC 7386), given as a tree or as plain JavaScript: objects merge, null
 * removes a member, and all else replaces. It changes the tree in place, whole or not at all, and
 * returns its root. Markup is seen as `compact()` shows it.
 */
export function merge(tree: Nodes, override: unknown, options?: PairOptions | null): Root {
  const source = Operand.ofChanges(override, 'override', options ?? {})
  const given = source.values()
  function change(draft: Draft): void {
    // An empty document says nothing, and counts only to keep the others opposite their partners.
    const overrides =
      given.length === draft.documents.length ? given : given.filter((each) => !isBlank(each))
    if (overrides.length === 0) return
    if (draft.documents.length === 0) draft.documents.push({type: 'null', value: null})
    const count = draft.documents.length
    const isOneForOne = count > 1 && overrides.length > 1
    if (isOneForOne && count !== overrides.length) {
      const reason = `Cannot merge ${grouped(overrides.length)} documents into ${grouped(count)}, expected as many on both sides or one on either`
      source.context.fail('documents-mismatch', reason, overrides[count] ?? overrides.at(-1))
    }
    const merger = new Merger(draft, source)
    for (let index = 0; index < count; index++) {
      for (const value of isOneForOne ? overrides.slice(index, index + 1) : overrides) {
        if (isBlank(value)) continue
        const slot = {holder: draft.top, index}
        if (draft.read(slot).type === 'object') warnOfReplacing(value, source)
        run(merger.merge(slot, value))
      }
    }
  }
  const root = edit(new Operand(tree, options ?? {}), change, source)
  source.job.report()
  return root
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
  readonly #draft: Draft
  readonly #source: Operand

  constructor(draft: Draft, source: Operand) {
    this.#draft = draft
    this.#source = source
  }

  *merge(slot: Slot, given: Value): Task<void> {
    const draft = this.#draft
    const {aliases, context, isMarkup} = this.#source
    const override = aliases.resolve(given)
    if (override.type === 'object') {
      yield this.#mergeMembers(this.#openObject(slot, override), override)
    } else if (!isMarkup || override.type !== 'null') {
      draft.replace(slot, copyValue(override, aliases, context))
    } else if (draft.read(slot).type !== 'object' && draft.read(slot).type !== 'null') {
      // An empty element clears text, and has nothing to say about members.
      draft.replace(slot, {type: 'string', value: ''})
    }
  }

  *#mergeMembers(object: ObjectNode, override: ObjectNode): Task<void> {
    const draft = this.#draft
    const {aliases, context, isMarkup} = this.#source
    const removed = new Set<string>()
    for (const given of aliases.members(override)) {
      const value = aliases.resolve(given.children[0] as Value)
      if (value.type === 'null' && !isMarkup) {
        if (isBlank(value) && draft.find(object, given.name)) warnOfBlankKey(given, context)
        removed.add(given.name)
        continue
      }
      removed.delete(given.name)
      let member = draft.find(object, given.name)
      if (!member) {
        member = {...emptyMember(given, aliases, context), children: [{type: 'null', value: null}]}
        draft.addMember(object, member)
      }
      yield this.merge({holder: member, index: 0}, value)
    }
    for (const name of removed) draft.removeMember(object, name)
  }

  /** The object in a slot, which takes the place of anything else. An element's text stays. */
  #openObject(slot: Slot, {tag}: ObjectNode): ObjectNode {
    const draft = this.#draft
    const {type} = draft.read(slot)
    if (draft.isMarkup ? type === 'array' : type !== 'object') {
      draft.replace(slot, {type: 'object', children: [], ...(tag !== undefined && {tag})})
    }
    return draft.open(slot) as ObjectNode
  }
}
