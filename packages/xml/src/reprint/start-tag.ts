import type {Attribute, Element} from '@redata/core'
import {quote, rangeOf} from '@redata/kit'
import {type LayoutContext, pairUp} from '@redata/kit/layout'
import {warnOfUnportableName} from '@redata/kit/markup'
import {escapeAttribute, type QuoteMark} from '../write/escape.ts'

const margin = 80
const upToValue = /[^"']*/y

/** Spells start tags, up to the end of their last attribute. */
export class StartTags {
  readonly #context: LayoutContext
  readonly #declaresAttributes: boolean
  #quoteMark: QuoteMark | undefined

  constructor(context: LayoutContext) {
    this.#context = context
    const {original} = context
    const doctype = original.tree.children[0]?.children.find(({type}) => type === 'doctype')
    this.#declaresAttributes = doctype !== undefined && original.textOf(doctype).includes('ATTLIST')
  }

  /** Where the name and attributes of an element of the original end. */
  endOf(old: Element): number {
    const last = old.attributes.findLast(isPlaced)
    return last?.end ?? rangeOf(old).start + 1 + old.name.length
  }

  /** Where what ends the start tag, `>` or `/>` with any space before it, ends. */
  endOfCloser(old: Element): number {
    return this.#context.original.text.indexOf('>', this.endOf(old)) + 1
  }

  /** Edits the tag of `old`, keeping the text of each attribute that stays. */
  edit(old: Element, name: string, attributes: readonly Attribute[]): string {
    const placed = old.attributes.filter(isPlaced)
    const written = this.#withoutDefaults(old, name, attributes)
    const pairs = pairUp(placed, written, {same: () => false, hasMoved: () => false})
    const leads = this.#leadsIn(old)
    const texts = written.map((attribute, index) => {
      const cell = pairs[index] as number
      const own = placed[cell]
      // The first attribute stands where the first one stood, on the tag's line or below it.
      const lead = (index === 0 ? leads[0] : cell > 0 ? leads[cell] : leads.at(-1)) ?? ' '
      return (
        lead +
        (own
          ? this.#editAttribute(own, attribute, name !== old.name)
          : this.#spell(attribute, placed.at(-1)))
      )
    })
    return `<${name}${texts.join('')}`
  }

  /** A new tag, in the style of a neighbour's. */
  create(name: string, attributes: readonly Attribute[], neighbour: Element | undefined): string {
    const example = neighbour?.attributes.find(isPlaced)
    const all = neighbour ? this.#leadsIn(neighbour) : []
    // Attributes that line up behind another name would not line up behind this one.
    const fits = neighbour?.name === name || /[\r\n]/.test(all[0] ?? '')
    // A tag that was wrapped for its length says nothing of a short one.
    const isShorter = widthOf(neighbour?.attributes ?? []) > margin && widthOf(attributes) <= margin
    const wraps = fits && (!isShorter || /[\r\n]/.test(all[0] ?? ''))
    const leads = wraps ? all.map((lead) => (/[\r\n]/.test(lead) ? lead : ' ')) : []
    const texts = attributes.map(
      (each, index) => (leads[index] ?? leads.at(-1) ?? ' ') + this.#spell(each, example)
    )
    return `<${name}${texts.join('')}`
  }

  /** The space before each attribute. */
  #leadsIn(old: Element): string[] {
    const placed = old.attributes.filter(isPlaced)
    const endOfName = rangeOf(old).start + 1 + old.name.length
    return placed.map(({start}, index) =>
      this.#context.original.text.slice(placed[index - 1]?.end ?? endOfName, start)
    )
  }

  /** Leaves out what the DTD supplies anyway. */
  #withoutDefaults(
    old: Element,
    name: string,
    attributes: readonly Attribute[]
  ): readonly Attribute[] {
    const defaults = new Map(
      old.attributes.filter((each) => !isPlaced(each)).map((each) => [each.name, each.value])
    )
    if (defaults.size === 0 || name !== old.name) return attributes
    const names = new Set(attributes.map((each) => each.name))
    for (const missing of defaults.keys()) {
      if (names.has(missing)) continue
      const reason = `Cannot remove the attribute ${quote(missing)}, which the doctype gives by default; set it instead`
      this.#context.fail('default-attribute', reason, old)
    }
    return attributes.filter((each) => isPlaced(each) || defaults.get(each.name) !== each.value)
  }

  #editAttribute(old: Attribute, attribute: Attribute, isTagRenamed: boolean): string {
    const {original} = this.#context
    if (old.name !== attribute.name) warnOfUnportableName(attribute, this.#context)
    const {start, end} = rangeOf(old)
    const valueStart = original.skip(upToValue, start)
    const equals = original.text.slice(start + old.name.length, valueStart)
    const written = original.text.slice(valueStart, end)
    // A doctype may have the spaces of a value collapsed, which it does under the old names only.
    const mayDiffer =
      (isTagRenamed || old.name !== attribute.name) &&
      /^.\s|\s\s|\s.$|&/.test(written) &&
      this.#declaresAttributes
    const isKept = old.value === attribute.value && !mayDiffer
    return attribute.name + equals + (isKept ? written : this.#quoted(attribute, old))
  }

  #spell(attribute: Attribute, example: Attribute | undefined): string {
    warnOfUnportableName(attribute, this.#context)
    const isSpaced =
      example && this.#context.original.text.startsWith(`${example.name} = `, example.start)
    return attribute.name + (isSpaced ? ' = ' : '=') + this.#quoted(attribute, example)
  }

  #quoted(attribute: Attribute, example: Attribute | undefined): string {
    this.#quoteMark ??=
      this.#context.original.sample((node) =>
        node.type === 'element' ? this.#quoteOf(node.attributes.find(isPlaced)) : undefined
      ) ?? '"'
    const mark = this.#quoteOf(example) ?? this.#quoteMark
    return mark + escapeAttribute(attribute.value, mark, this.#context, attribute) + mark
  }

  #quoteOf(attribute: Attribute | undefined): QuoteMark | undefined {
    return attribute && (this.#context.original.text[rangeOf(attribute).end - 1] as QuoteMark)
  }
}

function widthOf(attributes: readonly Attribute[]): number {
  return attributes.reduce((sum, {name, value}) => sum + ` ${name}="${value}"`.length, 0)
}

function isPlaced({start}: Attribute): boolean {
  return start !== undefined
}
