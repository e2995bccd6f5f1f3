import {type ArrayNode, build, type Member, type ObjectNode, type Value} from '@redata/core'
import {formatOfOrigin, localNameOf, quote, type Resolved, type Task} from '@redata/core/internal'
import {entriesOf, type NodeView} from '@redata/xpath/internal'
import {alignInAnyOrder} from '../align/align.ts'
import {unmatched} from '../align/alignment.ts'
import {differences} from '../compare/differences.ts'
import {copyValue, emptyMember} from '../copy.ts'
import type {DataEdit} from '../edit/data-edit.ts'
import {valueIn} from '../edit/written-out-aliases.ts'
import type {Operand} from '../operand.ts'
import type {MergeOptions} from '../options.ts'
import {ValueOutliner} from '../outline/values.ts'
import {attributePrefix} from '../view.ts'
import {AliasWatch} from './alias-watch.ts'
import {Carrier} from './carrier.ts'
import {isBlank} from './documents.ts'
import type {KeyMatcher} from './key-matcher.ts'

/** Merges the values of one override into data. */
export class Merger {
  readonly #data: DataEdit
  readonly #source: Operand
  readonly #matcher: KeyMatcher
  readonly #options: MergeOptions
  readonly #carrier: Carrier
  #watch: AliasWatch

  constructor(data: DataEdit, source: Operand, matcher: KeyMatcher, options: MergeOptions) {
    this.#data = data
    this.#source = source
    this.#matcher = matcher
    this.#options = options
    this.#carrier = new Carrier(data, source)
    this.#watch = this.#newWatch()
  }

  /** Call it before going back to an earlier place, as aliases follow in the order of the text. */
  startRound(): void {
    if (!this.#options.followAnchors) return
    this.finish()
    this.#data.restart()
    this.#watch = this.#newWatch()
  }

  finish(): void {
    this.#watch.finish()
  }

  /** `isNew` says that the place is in a member that the base did not have. */
  *merge(view: NodeView, given: Value, isNew = false): Task<void> {
    const data = this.#data
    const {aliases, context, isMarkup} = this.#source
    const place = this.#watch.enter(view)
    const override = aliases.resolve(given)
    if (!isNew && this.#areLists(place, override)) {
      yield this.#mergeEntries(place, override)
    } else if (override.type === 'object') {
      yield this.#mergeMembers(this.#openObject(place, override), override, isNew)
    } else if (!isMarkup || override.type !== 'null') {
      const copy = copyValue(override, aliases, context)
      if (data.set(place, copy) !== place && !isNew) this.#carrier.carryLinks(given, copy)
    } else if (place.content.type !== 'object' && place.content.type !== 'null') {
      // An empty element clears text, and has nothing to say about members.
      data.set(place, build.string(''))
    }
  }

  addEntry(list: NodeView, given: Value): void {
    const {aliases, context} = this.#source
    const {workspace} = this.#data
    const copy = copyValue(given, aliases, context)
    workspace.insert(list, list.content as ArrayNode, copy)
    this.#carrier.carry(given, copy)
  }

  #newWatch(): AliasWatch {
    return new AliasWatch(this.#data, this.#options.followAnchors === true)
  }

  *#mergeMembers(object: NodeView, override: ObjectNode, isNew: boolean): Task<void> {
    const data = this.#data
    const {aliases, context, isMarkup} = this.#source
    let members = aliases.members(override)
    if (this.#options.followAnchors)
      members = inOrder(members, ({name}) => data.find(object, name)?.index ?? unmatched)
    // Of the members of one key the last counts, so nothing is removed before all are seen.
    const removed = new Set<string>()
    for (const given of members) {
      const value = aliases.resolve(valueIn(given))
      const member = data.find(object, given.name)
      if (value.type === 'null' && !isMarkup && !isFlag(value)) {
        if (member && isBlank(value)) this.#warnOfBlankKey(given)
        if (member) removed.add(given.name)
        continue
      }
      removed.delete(given.name)
      const place =
        member ??
        data.addMember(object, {...emptyMember(given, aliases, context), children: [build.null()]})
      if (member && this.#areLoneBlocks(member, given))
        yield this.merge(entriesOf(member).at(0) as NodeView, asList(value)[0] as Value, isNew)
      else yield this.merge(place, valueIn(given), isNew || !member)
      if (!member && !isNew) this.#carrier.carry(given, place.slot as Member)
    }
    for (const name of removed) {
      this.#watch.noteRemoval(object)
      data.remove(data.find(object, name) as NodeView)
    }
  }

  /** A block is in a list only because its name may be repeated. Alone, it merges as an object does. */
  #areLoneBlocks({content}: NodeView, given: Member): boolean {
    const {origin} = this.#source.root
    if (!origin || !formatOfOrigin(origin)?.holdsBlocks?.(given)) return false
    const lists = [content, valueIn(given)]
    if (!lists.every((list) => list.type === 'array' && list.children.length === 1)) return false
    const [block] = (valueIn(given) as ArrayNode).children
    return !this.#options.append && !this.#matcher.hasKey(block as Value, this.#source)
  }

  /** Whether a place and its override are lists that are to be combined. */
  #areLists(place: NodeView, override: Resolved): boolean {
    const {append, key} = this.#options
    if (!append && key === undefined) return false
    const [old, source] = [place.content as Resolved, this.#source]
    const isKeyed = asList(override).some((each) => this.#matcher.hasKey(each, source))
    // Markup cannot tell one element from a list of one.
    const isElement = this.#data.markup !== undefined && place.slot.type === 'member'
    const areLists =
      old.type === 'array'
        ? override.type === 'array' || isElement || (source.isMarkup && override.type !== 'null')
        : isElement && (override.type === 'array' || isLoneEntry(place, isKeyed))
    if (!areLists || isKeyed || append) return areLists
    const isReplaced = old.type === 'array' || override.type === 'array'
    if (
      isReplaced &&
      asList(override).length > 0 &&
      asList(old).some((each) => this.#matcher.hasKey(each))
    ) {
      const reason = 'No entry of this list has a key, so it replaces the whole list'
      source.context.warn('list-replaced', reason, override)
    }
    return false
  }

  *#mergeEntries(place: NodeView, override: Resolved): Task<void> {
    const list =
      place.content.type === 'array'
        ? place
        : this.#data.put(place, build.array([place.content as Value]))
    const entries = (list.content as ArrayNode).children
    const given = asList(override)
    const partners = this.#matcher.match(entries, given)
    const known = this.#options.append ? undefined : this.#knownAmong(given, entries)
    for (const index of inOrder([...given.keys()], (each) => partners[each] as number)) {
      const [entry, partner] = [given[index] as Value, partners[index] as number]
      if (partner !== unmatched) yield this.merge(entriesOf(list).at(partner) as NodeView, entry)
      else if (!known?.has(entry)) this.addEntry(list, entry)
    }
  }

  /** The entries of an override that have no key, and that the list has already. */
  #knownAmong(given: readonly Value[], entries: readonly Value[]): Set<Value> {
    const source = this.#source
    const loose = given.filter((each) => !this.#matcher.hasKey(each, source))
    if (loose.length === 0) return new Set()
    const outliner = new ValueOutliner(source.aliases, source.context)
    const outlines = loose.map((each) => outliner.outline(each))
    const others = entries.map((each) => outliner.outline(each))
    const partners = alignInAnyOrder(outlines, others)
    return new Set(
      loose.filter((_, index) => {
        const [outline, other] = [outlines[index], others[partners[index] as number]]
        return outline && other && differences(outline, other).length === 0
      })
    )
  }

  /** The object at a place, which replaces anything else. An element's text stays. */
  #openObject(place: NodeView, {tag}: ObjectNode): NodeView {
    const data = this.#data
    const {type} = place.content
    const isInTheWay = data.markup ? type === 'array' : type !== 'object'
    const empty = {...build.object(), ...(tag !== undefined && {tag})}
    return data.open(isInTheWay ? data.set(place, empty) : place)
  }

  /** Its children were more likely commented out than meant to go. */
  #warnOfBlankKey(member: Member): void {
    const reason = `The key ${quote(member.name)} is blank, so it is deleted with all that it holds; write \`null\` to mean that, or \`{}\` to change nothing`
    this.#source.context.warn('blank-key', reason, member)
  }
}

/** A key that stands alone, as `skip-networking` does in an INI file, turns something on. */
function isFlag(value: Resolved): boolean {
  return value.type === 'null' && value.spelling?.text === ''
}

function asList(value: Resolved): readonly Value[] {
  return value.type === 'array' ? value.children : [value]
}

/** Items in the order of their positions, and then those that have none. */
function inOrder<Item>(items: readonly Item[], positionOf: (item: Item) => number): Item[] {
  const placed = items.map((item) => ({item, position: positionOf(item)}))
  const known = placed.filter(({position}) => position !== unmatched)
  known.sort((one, other) => one.position - other.position)
  return [...known, ...placed.filter(({position}) => position === unmatched)].map(({item}) => item)
}

/**
 * Whether an element stands where a list would: as the only child of its parent. Without a key to
 * go by, the parent must also be named for it, as `<modules>` is for `<module>`.
 */
function isLoneEntry({outer, key}: NodeView, isKeyed: boolean): boolean {
  if (!outer?.outer?.outer || key.startsWith(attributePrefix)) return false
  const {children} = outer.content as ObjectNode
  if (!children.every(({name}) => name === key || name.startsWith(attributePrefix))) return false
  const [name, parentName] = [localNameOf(key), localNameOf(outer.key)]
  return isKeyed || [`${name}s`, `${name}es`, name.replace(/y$/, 'ies')].includes(parentName)
}
