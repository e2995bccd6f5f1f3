import type {
  Alias,
  ArrayNode,
  Commented,
  Context,
  Document,
  Leaf,
  Member,
  ObjectNode,
  PairSink,
  Scalar,
  Sink,
  Value
} from '@redata/core'
import {isScalar} from '@redata/core'
import {anyIndent, type CommentQueue, noChildren, pairsTo} from '@redata/kit'
import type {YamlReadOptions} from '../options.ts'
import {checkLoneText, checkPlainKey} from '../scan/mistakes.ts'
import type {Mixing} from '../scan/mixing.ts'
import {createToken, type Properties, startOf, type Token} from '../scan/token.ts'
import {Anchors} from '../schema/anchors.ts'
import {mergeKey, scalarKeyName} from '../schema/keys.ts'
import {plainSpellingOf, versionIn, type YamlVersion} from '../schema/plain.ts'
import {mergeTag, typeSettledBy} from '../schema/tags.ts'
import {UniqueKeys} from '../schema/unique-keys.ts'
import {createPlain, createScalar, failTagMismatch} from './scalars.ts'

type Collection = ObjectNode | ArrayNode

/** How keys that are collections are read. It is handed in, since `load` only refuses them. */
export interface KeyRules {
  /** The sink that builds one. */
  builder(context: Context): Sink
  /** The name that one gives its member. */
  nameOf(key: Collection): string
}

/** A member whose key is still being read. It cannot be sent before its name is known. */
interface OpenKey {
  type: 'key'
  start: number
  outerSink: Sink
}

/** Makes nodes of what the grammar finds, gives them their comments, and sends them on. */
export class Composer {
  /** Where the last value or key ended. */
  end = 0
  readonly #context: Context
  readonly #version: YamlVersion
  readonly #comments: CommentQueue
  readonly #keyRules: KeyRules
  readonly #out: Sink
  readonly #pairs: PairSink
  readonly #anchors: Anchors
  /** Absent where keys may repeat. */
  readonly #keys: UniqueKeys | undefined
  readonly #open: Array<Document | Collection | Member | OpenKey> = []
  /** `#out`, or the builder of a key that is a collection. */
  #sink: Sink
  #depth = 0
  /** The member or entry that ended with the last call on the sink, if one did. */
  #ended: Commented | undefined
  /** Where the last entry of a list started. */
  #entryStart = 0

  constructor(
    out: Sink,
    context: Context<YamlReadOptions>,
    comments: CommentQueue,
    keyRules: KeyRules,
    mixing: Mixing | undefined,
    repeatsKeys: boolean
  ) {
    this.#out = out
    this.#sink = out
    this.#pairs = pairsTo(out)
    this.#context = context
    this.#version = versionIn(context.options)
    this.#comments = comments
    this.#keyRules = keyRules
    this.#anchors = mixing?.anchors ?? new Anchors(context)
    this.#depth = mixing?.depth ?? 0
    this.#keys = mixing || repeatsKeys ? undefined : new UniqueKeys(context, context.options.strict)
  }

  /** How many collections are open. */
  get depth(): number {
    return this.#depth
  }

  /** Whether the next value is that of a merge key. */
  get awaitsMerge(): boolean {
    const parent = this.#parent
    return parent.type === 'member' && parent.merge === true
  }

  forgetAnchors(): void {
    this.#anchors.clear()
  }

  openDocument(document: Document): void {
    this.#push(document)
  }

  closeDocument(end: number): void {
    this.#open.pop()
    this.#sink.close(end)
  }

  /** Opens a block collection, or the object around a `key: value` in a flow sequence. */
  openUnbracketed(type: Collection['type'], start: number, properties?: Properties): void {
    const node = this.#createCollection(type, start, properties)
    const parent = this.#parent
    if (parent.type === 'member') this.#comments.attachIndented(parent, 'inside', anyIndent)
    else this.#comments.attachAbove(node, this.#entryStart)
    this.#push(node)
  }

  /** Closes a collection. Comments that are indented more than `commentIndent` stay inside it. */
  close(end: number, commentIndent: number): void {
    const node = this.#open.pop() as Collection
    this.#comments.attachIndented(node, 'inside', commentIndent)
    if (node.type === 'object') this.#keys?.leave()
    this.#depth--
    this.#sink.close(end)
    this.#finish(node, end)
  }

  /** Says that an entry starts at an offset, so that the comments above it are its own. */
  startEntry(offset: number): void {
    this.#entryStart = offset
  }

  /** Says that the next value is the key of a member that starts at an offset. */
  startKey(start: number): void {
    this.#open.push({type: 'key', start, outerSink: this.#sink})
    this.#ended = undefined
  }

  /** Adds a key that has no `?`. */
  key(token: Token): void {
    if (token.kind === 'plain') checkPlainKey(token, this.#context)
    if (token.properties || (token.kind !== 'plain' && token.kind !== 'quoted')) {
      this.startKey(startOf(token))
      this.value(token)
    } else {
      this.#openMember(
        createScalar(token, this.#context, this.#version),
        token.start,
        token.end,
        isMergeKey(token)
      )
    }
  }

  /**
   * A shortcut for `key`, for one that is sure to be an ordinary string, and for `value`, if plain
   * `text` follows its colon and one space.
   */
  simpleMember(name: string, start: number, text: string | undefined): void {
    const keyEnd = start + name.length
    const member: Member = {type: 'member', name, children: noChildren, start, end: keyEnd}
    if (text === undefined) {
      this.#sendMember(member, keyEnd)
      return
    }
    const end = keyEnd + 2 + text.length
    const value = createPlain(text, keyEnd + 2, end, this.#context, this.#version)
    if (value.spelling || !this.#comments.isEmpty || this.#sink !== this.#out) {
      this.#sendMember(member, keyEnd)
      this.#sink.leaf(value)
      this.#finish(value, end)
    } else {
      this.#keys?.add(member)
      this.end = member.end = end
      this.#ended = member
      this.#pairs.plainPair(member, value)
    }
  }

  /** Adds a scalar or alias, or opens a flow collection. */
  value(token: Token): void {
    const {kind} = token
    if (kind === 'object' || kind === 'array') {
      const node = this.#createCollection(kind, token.start, token.properties)
      this.#attachLeading(node)
      this.#push(node)
      return
    }
    const node = kind === 'alias' ? this.#createAlias(token) : this.#createScalar(token)
    const end = node.end as number
    const parent = this.#parent
    if (parent.type === 'key') {
      this.#open.pop()
      this.#openMember(node, parent.start, end, isMergeKey(token))
      return
    }
    if (parent.type === 'document' && kind === 'plain') checkLoneText(token, this.#context)
    if (kind !== 'empty') this.#attachLeading(node)
    else if (parent.type === 'array') this.#comments.attachAbove(node, this.#entryStart)
    this.#sink.leaf(node)
    this.#finish(node, end)
  }

  /** Adds a part in another syntax. It is complete, so the sink has to be a tree builder. */
  part(node: Collection, properties: Properties | undefined): void {
    if (properties) this.#labelCollection(node, properties)
    if (this.#parent.type !== 'key') {
      this.#attachLeading(node)
      this.#sink.leaf(node as Value as Leaf)
    }
    this.#finish(node, node.end as number)
  }

  /** Adds the value that was left out at an offset. */
  empty(offset: number, properties?: Properties): void {
    const token = createToken('empty', '', offset, offset)
    token.properties = properties
    this.value(token)
  }

  /** Gives what ended last the comments on its line, and those indented more than `indent`. */
  attachTrailing(indent: number): void {
    if (this.#ended) this.#comments.attachIndented(this.#ended, 'after', indent)
  }

  get #parent(): Document | Collection | Member | OpenKey {
    return this.#open[this.#open.length - 1] as Document | Collection | Member | OpenKey
  }

  #push(node: Document | Collection | Member): void {
    this.#open.push(node)
    this.#ended = undefined
    this.#sink.open(node)
  }

  #attachLeading(node: Value): void {
    const parent = this.#parent
    if (parent.type === 'member') this.#comments.attachAll(parent, 'inside')
    else this.#comments.attachAll(node, 'before')
  }

  #finish(node: Value, end: number): void {
    const parent = this.#parent
    this.end = end
    this.#ended = node
    if (parent.type === 'member') {
      this.#open.pop()
      this.#sink.close(end)
      this.#ended = parent
    } else if (parent.type === 'key') {
      this.#open.pop()
      this.#redirect(parent.outerSink)
      this.#openMember(node, parent.start, end, false)
    }
  }

  #redirect(sink: Sink): void {
    this.#sink = sink
    this.#comments.paused = sink !== this.#out
  }

  #openMember(key: Value, start: number, end: number, merge: boolean): void {
    const member: Member = {
      type: 'member',
      name: this.#nameOf(key),
      children: noChildren,
      start,
      end
    }
    const isTagged = key.tag !== undefined && !merge
    if (key.type !== 'string' || key.anchor !== undefined || isTagged || plainSpellingOf(key))
      member.key = key
    if (merge) member.merge = true
    this.#sendMember(member, end)
  }

  #sendMember(member: Member, keyEnd: number): void {
    this.#keys?.add(member)
    this.#comments.attachAbove(member, keyEnd + 1)
    this.end = keyEnd
    this.#push(member)
  }

  #nameOf(key: Value): string {
    if (isScalar(key)) return scalarKeyName(key)
    const name = key.type === 'alias' ? this.#anchors.keyNameOf(key) : this.#keyRules.nameOf(key)
    this.#context.expand(name.length, key)
    return name
  }

  #createCollection(type: Collection['type'], start: number, properties?: Properties): Collection {
    const node: Collection = {type, children: noChildren, start, end: start}
    if (++this.#depth > this.#context.limits.maxDepth) this.#context.failLimit('maxDepth', start)
    if (type === 'object') this.#keys?.enter()
    if (this.#parent.type === 'key') this.#redirect(this.#keyRules.builder(this.#context))
    if (properties) this.#labelCollection(node, properties)
    return node
  }

  #labelCollection(node: Collection, properties: Properties): void {
    this.#label(node, properties)
    const {type} = node
    const {tag} = properties
    if (tag === undefined) return
    const settled = typeSettledBy(tag, type)
    if (settled === undefined) node.tag = tag
    else if (settled !== type) {
      failTagMismatch(properties, tag, type === 'array' ? 'list' : 'mapping', this.#context)
    }
  }

  #createScalar(token: Token): Scalar {
    const node = createScalar(token, this.#context, this.#version)
    if (token.properties) {
      if (token.kind === 'empty') node.end = token.properties.end
      this.#label(node, token.properties)
    }
    return node
  }

  #createAlias({text, start, end, properties}: Token): Alias {
    if (properties) {
      const reason = 'Unexpected anchor or tag on an alias, which cannot have either; remove it'
      this.#context.fail('alias-properties', reason, properties)
    }
    const alias: Alias = {type: 'alias', name: text, start, end}
    this.#anchors.keyNameOf(alias)
    return alias
  }

  #label(node: Value, {anchor, start}: Properties): void {
    node.start = start
    if (anchor === undefined) return
    node.anchor = anchor
    this.#anchors.add(anchor, node)
  }
}

function isMergeKey({kind, text, properties}: Token): boolean {
  const tag = properties?.tag
  return text === mergeKey && (tag === undefined ? kind === 'plain' : tag === mergeTag)
}
