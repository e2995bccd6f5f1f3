import type {Element, ObjectNode, Value} from '@redata/core'
import {call, type Task} from '@redata/kit'
import {isBlank, preservesSpace, trimSpace} from '@redata/kit/markup'
import {type Field, objectOf} from './fields.ts'
import {type Parts, startsElement, startsJson, startsYaml} from './parts.ts'
import {XmlTokens} from './xml-tokens.ts'

/** Reads XML parts straight into values, since their content may be values already. */
export class XmlParts {
  readonly #parts: Parts
  readonly #tokens: XmlTokens

  constructor(parts: Parts) {
    this.#parts = parts
    this.#tokens = new XmlTokens(parts.input)
  }

  /** Reads one element, or several in a row, as an object. */
  *read(depth: number): Task<ObjectNode> {
    const {input} = this.#parts
    const start = input.index
    const fields: Field[] = []
    let end: number
    this.#tokens.skipProlog(depth === 0)
    do {
      fields.push(yield* this.#element(depth + 1, false))
      end = this.#tokens.skipAsides()
    } while (startsElement(input.text, input.index))
    input.index = end
    return objectOf(fields, start, end)
  }

  /** Reads an element, whose member stands inside `depth` collections. */
  *#element(depth: number, inheritsSpace: boolean): Task<Field> {
    const {input} = this.#parts
    const start = input.index
    this.#parts.admit(start, depth)
    const tag = this.#tokens.startTag()
    const fields = tag.attributes.map((attribute): Field => {
      const {name, value, start, end} = attribute
      this.#parts.admit(start ?? input.index, depth)
      return {name: `@${name}`, value: {type: 'string', value, start, end}, start, end}
    })
    let content: Value | undefined
    if (!this.#tokens.wasEmpty) {
      content = yield* this.#part(fields.length > 0 ? depth + 1 : depth)
      content ??= yield* this.#children(fields, depth, preservesSpace(tag, inheritsSpace))
      this.#tokens.endTag(tag)
    }
    return fieldOf(tag, fields, content, input.index)
  }

  /** Reads content that is a YAML or JSON part, up to the end tag. Else it stays where it is. */
  *#part(depth: number): Task<Value | undefined> {
    const {input, attempts} = this.#parts
    const {text, index} = input
    input.skipSpace()
    if (startsYaml(text, input.index)) {
      const value = yield* call(this.#parts.yaml(depth, '</'))
      this.#tokens.skipAsides()
      return value
    }
    const value = startsJson(text, input.index)
      ? yield* attempts.make(input.index, this.#onlyJson(depth))
      : undefined
    if (!value) input.index = index
    return value
  }

  *#onlyJson(depth: number): Task<Value> {
    const {input} = this.#parts
    const value = yield* call(this.#parts.json(depth))
    input.skipSpace()
    if (!input.sees('</')) input.unexpected('the end tag')
    return value
  }

  /** Adds the child elements to `fields`, and gives the text among them, if there is any. */
  *#children(fields: Field[], depth: number, preserves: boolean): Task<Value | undefined> {
    const {input, context} = this.#parts
    const start = input.index
    const attributes = fields.length
    let text = ''
    let movesText = false
    let hasText = false
    while (input.index < input.text.length && !input.sees('</')) {
      if (!input.sees('<') || input.sees('<![CDATA[')) {
        const piece = this.#tokens.text()
        hasText ||= !isBlank(piece)
        text += piece
      } else if (!this.#tokens.skipAside()) {
        movesText ||= hasText
        fields.push(yield* call(this.#element(depth + 1, preserves)))
      }
    }
    if (movesText)
      context.warn('mixed-content', 'Text moves behind the elements that it stands among', start)
    const value = fields.length === attributes || preserves ? text : trimSpace(text)
    return value === '' ? undefined : {type: 'string', value, start, end: input.index}
  }
}

/** What the compact mapping makes of an element: its content alone, or an object with `#text`. */
function fieldOf(
  {name, start = 0}: Element,
  fields: Field[],
  content: Value | undefined,
  end: number
): Field {
  if (fields.length === 0)
    return {name, value: content ?? {type: 'null', value: null, start, end}, start, end}
  if (content) fields.push({name: '#text', value: content, start: content.start, end: content.end})
  return {name, value: objectOf(fields, start, end), start, end}
}
