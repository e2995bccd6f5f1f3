import type {Context} from '../contracts/context.ts'
import type {Element, Leaf, Node, Parent, Scalar, Text} from '../contracts/nodes.ts'
import type {Sink} from '../contracts/sink.ts'
import {localNameOf} from '../markup/names.ts'
import {declaredPrefix} from '../markup/namespaces.ts'
import {isBlank, isSpace, preservesSpace, trimSpace} from '../markup/space.ts'
import {quote} from '../messages/text.ts'
import {Pattern} from '../pattern/pattern.ts'
import {rememberByName} from '../tree/by-name.ts'
import {isJsonNumber} from '../tree/numbers.ts'
import {sendInSteps} from '../tree/plain-pairs.ts'
import {type Content, type Field, Fields, sendObject} from './fields.ts'
import {restoreName} from './name-escapes.ts'
import type {Settings} from './options.ts'

const losslessMapping = 'the mapping `jsonml` keeps'

/** What has been gathered of an open element or document. */
interface Draft {
  node: Element | undefined
  fields: Fields | undefined
  text: string
  /** Its CDATA sections, if they have a key of their own. */
  cdata: string | undefined
  /** Its first text that is more than layout. */
  firstText: Text | undefined
  hasElements: boolean
  /** Whether blank text was passed over at its start. */
  hadBlank: boolean
  preserves: boolean
  /** The state of each pattern of `arrays`. */
  states: readonly number[]
}

/** Markup to values. A name may recur as the last child, so each document is built whole. */
export class ToValues implements Sink {
  readonly #out: Sink
  readonly #context: Context
  readonly #settings: Settings
  readonly #drafts: Draft[] = []
  #nodes = 0

  constructor(out: Sink, context: Context, settings: Settings) {
    this.#out = out
    this.#context = context
    this.#settings = settings
  }

  open(node: Parent): void {
    if (node.type === 'element') {
      this.#openElement(node, this.#innermost())
    } else if (node.type === 'document') {
      this.#nodes = 0
      this.#drafts.push(
        createDraft(
          undefined,
          false,
          this.#settings.arrays.map(() => Pattern.start)
        )
      )
    } else if (node.type === 'root') {
      this.#out.open({type: 'root', children: []})
    } else {
      this.#context.fail('unknown-node', `Cannot map a node of type ${quote(node.type)}`, node)
    }
  }

  leaf(node: Leaf): void {
    if (node.type === 'text') {
      this.#addText(this.#innermost(), node)
    } else if (node.type !== 'declaration') {
      const what = node.type === 'instruction' ? 'processing instruction' : node.type
      this.#context.note(`${node.type}-dropped`, `A ${what} is dropped`, node)
    }
  }

  close(end?: number): void {
    const draft = this.#drafts.pop()
    if (!draft) {
      this.#out.close()
    } else if (draft.node) {
      this.#closeElement(draft, draft.node, {type: 'element', start: draft.node.start, end})
    } else {
      this.#out.open({type: 'document', children: []})
      sendObject(draft.fields?.all ?? [], this.#out, this.#scalar)
      this.#out.close()
    }
  }

  plainPair(element: Element, text: Text): void {
    const {arrays, alwaysText} = this.#settings
    const {value} = text
    const isTrimmed = !isSpace(value.charCodeAt(0)) && !isSpace(value.charCodeAt(value.length - 1))
    if (arrays.length > 0 || alwaysText || !isTrimmed) {
      sendInSteps(this, element, text)
      return
    }
    const parent = this.#innermost()
    this.#meetElement(element, parent)
    this.#add(parent, this.#keyOf(element.name), value, element, false)
  }

  #meetElement(node: Element, parent: Draft): void {
    this.#nodes += 2 + 2 * node.attributes.length
    if (this.#nodes > this.#context.limits.maxNodes) this.#context.failLimit('maxNodes', node)
    if (parent.firstText) {
      const reason = `Text moves behind the elements that it stands among; ${losslessMapping} mixed content`
      this.#context.warn('mixed-content', reason, parent.firstText)
      parent.firstText = undefined
    }
    parent.hasElements = true
  }

  #openElement(node: Element, parent: Draft): void {
    const {arrays, attributePrefix, stripNamespaces} = this.#settings
    this.#meetElement(node, parent)
    const states = arrays.length === 0 ? parent.states : this.#statesAt(node, parent.states)
    const draft = createDraft(node, preservesSpace(node, parent.preserves), states)
    this.#drafts.push(draft)
    for (const attribute of node.attributes) {
      if (stripNamespaces && declaredPrefix(attribute.name) !== undefined) {
        this.#context.note('namespace-dropped', 'A namespace declaration is dropped', attribute)
      } else {
        const key = attributePrefix + this.#keyOf(attribute.name)
        this.#add(draft, key, attribute.value, attribute, false)
      }
    }
  }

  #statesAt({name}: Element, outer: readonly number[]): number[] {
    const key = restoreName(localNameOf(name))
    return this.#settings.arrays.map((pattern, index) =>
      pattern.enter(outer[index] ?? 0, name, key)
    )
  }

  #addText(draft: Draft, node: Text): void {
    if (node.cdata && this.#settings.cdataKey !== undefined) {
      draft.cdata = (draft.cdata ?? '') + node.value
      draft.firstText ??= node
      return
    }
    const blank = isBlank(node.value)
    if (!blank && draft.cdata !== undefined) {
      const reason = `Text moves in front of the CDATA section that it follows; ${losslessMapping} their order`
      this.#context.warn('mixed-content', reason, node)
    }
    if (blank && draft.text === '' && !draft.preserves) draft.hadBlank ||= node.value !== ''
    else draft.text += node.value
    if (!blank) draft.firstText ??= node
  }

  #closeElement(draft: Draft, node: Element, place: Node): void {
    const {arrays, alwaysText, textKey, cdataKey = ''} = this.#settings
    const text = draft.preserves ? draft.text : trimSpace(draft.text)
    if (!draft.hasElements && (draft.hadBlank || text.length < draft.text.length)) {
      this.#context.note('text-trimmed', 'Space around text is trimmed', place)
    }

    const {cdata} = draft
    if (text !== '' && (draft.fields || alwaysText || cdata !== undefined))
      this.#add(draft, textKey, text, {...place, type: 'text'}, false)
    if (cdata !== undefined) this.#add(draft, cdataKey, cdata, {...place, type: 'text'}, false)
    // A copy has no room to grow, which would be most of its size.
    const content = draft.fields?.all.slice() ?? (text || null)
    const asArray = arrays.length > 0 && this.#isArray(draft)
    this.#add(this.#innermost(), this.#keyOf(node.name), content, place, asArray)
  }

  #isArray({states}: Draft): boolean {
    return this.#settings.arrays.some((pattern, index) => pattern.matches(states[index] ?? 0))
  }

  #innermost(): Draft {
    return this.#drafts[this.#drafts.length - 1] as Draft
  }

  #add(draft: Draft, key: string, content: Content, from: Node, asArray: boolean): void {
    draft.fields ??= new Fields()

    const joining = draft.fields.add(key, content, from, asArray)
    if (joining === 'regrouped') {
      const reason = `${quote(key)} joins the others of its name, past siblings in between; ${losslessMapping} their order`
      this.#context.warn('siblings-regrouped', reason, from)
    } else if (joining === 'collided') {
      const reason = `An attribute or text shares the key ${quote(key)} with something else; ${losslessMapping} them apart`
      this.#context.warn('keys-collide', reason, from)
    }
  }

  readonly #keyOf = rememberByName((name) => {
    const {exact, stripNamespaces} = this.#settings
    const kept = stripNamespaces ? localNameOf(name) : name
    return exact ? kept : restoreName(kept)
  })

  readonly #scalar = (value: string, {start, end}: Field): Scalar => {
    if (this.#settings.inferTypes) {
      if (isJsonNumber(value)) return {type: 'number', value, start, end}
      if (value === 'true' || value === 'false')
        return {type: 'boolean', value: value === 'true', start, end}
    }
    return {type: 'string', value, start, end}
  }
}

function createDraft(
  node: Element | undefined,
  preserves: boolean,
  states: readonly number[]
): Draft {
  return {
    node,
    fields: undefined,
    text: '',
    cdata: undefined,
    firstText: undefined,
    hasElements: false,
    hadBlank: false,
    preserves,
    states
  }
}
