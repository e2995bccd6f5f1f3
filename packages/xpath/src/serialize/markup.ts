import {isMarkup} from '@redata/core'
import {
  type Bindings,
  escapeName,
  escapePrefixedName,
  hex,
  isBlank,
  isPortableName,
  isQName,
  lookUp
} from '@redata/core/internal'
import type {XNode} from '../model/node.ts'
import {first, toArray} from '../model/sequence.ts'
import {bindingsOf} from '../nodes/names.ts'
import {NodeView} from '../nodes/view.ts'
import {expandedName, type Parameters} from './parameters.ts'

/** A node to write, and what holds where it stands. */
interface Task {
  node: XNode
  /** What starts its line; absent where space must stay as it is. */
  margin: string | undefined
  /** What the elements that were written around it have declared. */
  bindings: Bindings | undefined
}

const xhtmlNamespace = 'http://www.w3.org/1999/xhtml'
const voidElement = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/
const references: Readonly<Record<string, string>> = {'&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot'}
const specialInText = /[&<>\r]|[^\t\n\x20-\x7E\xA0-\u2027\u2029-\u{10FFFF}]/u
const specialInAttribute = /[&<>"]|[^\x20-\x7E\xA0-\u2027\u2029-\u{10FFFF}]/u

/**
 * The methods `xml`, `xhtml` and `html`. Unlike the XML format's writer, they take fragments, add
 * or drop no space unless asked, and need not give well-formed text.
 */
export class MarkupSerializer {
  readonly #parameters: Parameters
  /** Text, and nodes still to become text, with the next one last. */
  readonly #pending: Array<Task | string> = []
  #hasDoctype = false

  constructor(parameters: Parameters) {
    this.#parameters = parameters
  }

  node(node: XNode): string {
    const margin = this.#parameters.indent ? '\n' : undefined
    this.#pending.push({node, margin, bindings: undefined})
    let text = ''
    for (let next = this.#pending.pop(); next !== undefined; next = this.#pending.pop()) {
      text += typeof next === 'string' ? next : this.#begin(next)
    }
    return text
  }

  text(text: string, special = specialInText): string {
    const {characterMap, highestCharacter} = this.#parameters
    if (characterMap.size === 0 && highestCharacter > 0xff && !special.test(text)) return text
    return Array.from(text, (character) => {
      const code = character.codePointAt(0) as number
      const isPlain = code <= highestCharacter && !special.test(character)
      const spelt = isPlain ? character : `&${references[character] ?? `#x${hex(code, 1)}`};`
      return characterMap.get(character) ?? spelt
    }).join('')
  }

  attribute(name: string, value: string): string {
    return `${name}="${this.text(value, specialInAttribute)}"`
  }

  #begin(task: Task): string {
    const {node} = task
    switch (node.nodeKind) {
      case 'document':
        this.#addChildren(task, '')
        return ''
      case 'element':
        return this.#doctype(node) + this.#element(task)
      case 'comment':
        return `<!--${node.stringValue()}-->`
      case 'processing-instruction': {
        const content = [node.name, node.stringValue()].filter(Boolean).join(' ')
        return `<?${content}${this.#parameters.method === 'html' ? '>' : '?>'}`
      }
      default:
        return this.#characterData(node)
    }
  }

  #element({node, margin, bindings: outer}: Task): string {
    const {method, mediaType, encoding, unindentedElements} = this.#parameters
    const name = nameOf(node)
    const bindings = node.scope
    let tag = `<${name}`
    if (lookUp(outer, '') && !lookUp(bindings, '')) tag += ' xmlns=""'
    for (const [prefix, uri] of bindingsOf(bindings, outer)) {
      if (prefix !== 'xml' && lookUp(outer, prefix) !== uri)
        tag += ` ${this.attribute(prefix ? `xmlns:${prefix}` : 'xmlns', uri)}`
    }
    let keepsSpace = unindentedElements.size > 0 && unindentedElements.has(expandedName(node.qName))
    for (const attribute of node.axis('attribute', {})) {
      const value = attribute.stringValue()
      tag += ` ${this.attribute(nameOf(attribute), value)}`
      keepsSpace ||= attribute.name === 'xml:space' && value === 'preserve'
    }

    const htmlName = this.#htmlName(node)
    const voidEnd = method === 'html' ? '>' : ' />'
    if (!first(node.axis('child', {}))) {
      if (htmlName === undefined) return `${tag}/>`
      if (voidElement.test(htmlName)) return tag + voidEnd
    }
    this.#pending.push(`</${name}>`)
    keepsSpace ||= /^(?:pre|script|style|textarea)$/.test(htmlName ?? '')
    this.#addChildren({node, margin: keepsSpace ? undefined : margin, bindings}, '  ')
    if (htmlName !== 'head' || mediaType === undefined) return `${tag}>`
    const content = this.attribute('content', `${mediaType}; charset=${encoding}`)
    return `${tag}><meta http-equiv="Content-Type" ${content}${voidEnd}`
  }

  #addChildren({node, margin, bindings}: Task, unit: string): void {
    const all = toArray(node.axis('child', {}))
    const markup = all.filter((each) => each.nodeKind !== 'text' || !isBlank(each.stringValue()))
    const isMixed = markup.length === 0 || markup.some(({nodeKind}) => nodeKind === 'text')
    const inner = margin === undefined || isMixed ? undefined : margin + unit
    const children = inner === undefined ? all : markup
    if (inner !== undefined && unit !== '') this.#pending.push(margin ?? '')
    for (const child of children.toReversed()) {
      this.#pending.push({node: child, margin: inner, bindings})
      if (inner !== undefined && (unit !== '' || child !== children[0])) this.#pending.push(inner)
    }
  }

  #characterData(node: XNode): string {
    const {parent} = node
    const text = node.stringValue()
    const {method, cdataElements} = this.#parameters
    if (parent && method === 'html' && /^(?:script|style)$/.test(this.#htmlName(parent) ?? ''))
      return text
    if (cdataElements.size === 0 || !cdataElements.has(expandedName(parent?.qName)))
      return this.text(text)
    return `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`
  }

  /** What goes before the first element. */
  #doctype(element: XNode): string {
    if (this.#hasDoctype) return ''
    this.#hasDoctype = true
    const {doctypePublic, doctypeSystem, isHtml5, method} = this.#parameters
    if (doctypeSystem === undefined && (doctypePublic === undefined || method !== 'html'))
      return isHtml5 && this.#htmlName(element) === 'html' ? '<!DOCTYPE html>' : ''
    const ids = [doctypePublic, doctypeSystem]
      .filter((id) => id !== undefined)
      .map((id) => (id.includes('"') ? `'${id}'` : `"${id}"`))
    return `<!DOCTYPE ${nameOf(element)} ${doctypePublic ? 'PUBLIC' : 'SYSTEM'} ${ids.join(' ')}>`
  }

  /** The name of an element in lower case, if the method takes it for one of HTML's. */
  #htmlName(node: XNode): string | undefined {
    if (this.#parameters.method === 'xml') return undefined
    const {qName} = node
    const isHtml = qName?.namespace === '' || qName?.namespace === xhtmlNamespace
    return isHtml ? qName.local.toLowerCase() : undefined
  }
}

/** A key that is no XML name is escaped, as compact would. */
function nameOf(node: XNode): string {
  const {name, qName} = node
  const isKey = node instanceof NodeView && !isMarkup(node.slot)
  if (!isQName(name) || (!qName?.prefix && name.includes(':'))) return escapeName(name)
  if (!isKey || isPortableName(name)) return name
  return qName?.prefix ? escapePrefixedName(name) : escapeName(name)
}
