import type {Context, Leaf, Member, Parent, Sink, Value} from '@redata/core'
import {isValue} from '@redata/core'
import {isJsonNumber, isNonFinite, quote} from '@redata/kit'
import {Anchors} from '../schema/anchors.ts'
import {spellTag, typeSettledBy} from '../schema/tags.ts'
import {UniqueKeys} from '../schema/unique-keys.ts'
import {keyWalker} from './walk-keys.ts'

const notInAnchor = /[ ,[\]{}\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u

/** Refuses what would not read back: in keys too, which no other sink looks into. */
export class Checker implements Sink {
  readonly keys: UniqueKeys
  readonly #context: Context
  readonly #anchors: Anchors
  readonly #open: Array<Parent['type']> = []
  readonly #sendKey = keyWalker(this, (member) => member.key)
  #depth = 0
  #keysOpen = 0

  constructor(context: Context) {
    this.#context = context
    this.#anchors = new Anchors(context)
    this.keys = new UniqueKeys(context)
  }

  open(node: Parent): void {
    this.#open.push(node.type)
    if (node.type === 'member') {
      this.keys.add(node)
      if (node.key) this.#checkKey(node)
    } else if (node.type === 'object' || node.type === 'array') {
      if (++this.#depth > this.#context.limits.maxDepth) this.#context.failLimit('maxDepth', node)
      if (node.type === 'object') this.keys.enter()
      this.#checkProperties(node)
    } else {
      this.#anchors.clear()
    }
  }

  leaf(node: Leaf): void {
    if (!isValue(node)) return
    if (node.type === 'alias') this.#anchors.keyNameOf(node)
    // Core has checked every number but those in keys.
    if (
      this.#keysOpen > 0 &&
      node.type === 'number' &&
      !isJsonNumber(node.value) &&
      !isNonFinite(node.value)
    ) {
      const reason = `Cannot write ${quote(String(node.value))} as a number, expected digits in JSON's grammar`
      this.#context.fail('invalid-tree', reason, node)
    }
    this.#checkProperties(node)
  }

  close(): void {
    const type = this.#open.pop()
    if (type === 'object') this.keys.leave()
    if (type === 'object' || type === 'array') this.#depth--
  }

  #checkKey(member: Member): void {
    this.#keysOpen++
    this.#sendKey(member)
    this.#keysOpen--
  }

  #checkProperties(node: Value): void {
    const {anchor, tag} = node
    if (anchor === undefined && tag === undefined) return
    if (node.type === 'alias') {
      const reason = 'Cannot write an anchor or tag on an alias, which can have neither'
      this.#context.fail('alias-properties', reason, node)
    }
    if (tag !== undefined) this.#checkTag(node, tag)
    if (anchor === undefined) return
    if (anchor === '' || notInAnchor.test(anchor)) {
      const reason = `Cannot write the anchor ${quote(anchor)}, expected a name without spaces, commas or brackets`
      this.#context.fail('invalid-anchor', reason, node)
    }
    this.#anchors.add(anchor, node)
  }

  #checkTag(node: Value, tag: string): void {
    if (tag === '' || !tag.isWellFormed()) {
      const reason = `Cannot write the tag ${quote(tag)}, expected one such as \`!Ref\` or a URI`
      this.#context.fail('invalid-tag', reason, node)
    }
    if ((typeSettledBy(tag, node.type) ?? node.type) !== node.type) {
      const reason = `Cannot write a value of type \`${node.type}\` under the tag ${quote(spellTag(tag))}; remove the tag`
      this.#context.fail('tag-mismatch', reason, node)
    }
  }
}
