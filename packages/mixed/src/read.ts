import type {ArrayNode, Context, Document, ObjectNode, ReadOptions, Root, Value} from '@redata/core'
import {codePointName, run, type Task} from '@redata/kit'
import {Scanner} from '@redata/xml/internal'
import {Attempts} from './attempts.ts'
import {readJson} from './json-part.ts'
import {type Parts, startsJson} from './parts.ts'
import {settleRepeatedKeys} from './repeated-keys.ts'
import {XmlParts} from './xml-part.ts'
import {YamlParts} from './yaml-part.ts'

/** None of the three syntaxes can hold these as they are. */
const controlCharacter = /[\0-\x08\v\f\x0e-\x1f]/

export function readMixed(text: string, context: Context<ReadOptions>): Root {
  const control = text.search(controlCharacter)
  if (control !== -1) {
    const reason = `Unexpected control character ${codePointName(text.charCodeAt(control))}; remove it, or write it as an escape in quotes`
    context.fail('control-character', reason, control)
  }
  const root = new MixedReader(text, context).read()
  for (const document of root.children) settleRepeatedKeys(document, context)
  return root
}

/** Joins the readers of the three syntaxes over one text. */
class MixedReader implements Parts {
  readonly input: Scanner
  readonly context: Context<ReadOptions>
  readonly attempts: Attempts
  readonly #xml: XmlParts
  readonly #yaml: YamlParts
  #nodes = 0

  constructor(text: string, context: Context<ReadOptions>) {
    this.attempts = new Attempts(context, text.length)
    this.context = this.attempts.context
    this.input = new Scanner(this.context)
    this.input.text = text
    this.#xml = new XmlParts(this)
    this.#yaml = new YamlParts(this)
  }

  read(): Root {
    const {input} = this
    input.skipSpace()
    const isJson = startsJson(input.text, input.index)
    if (!isJson && !input.sees('<')) return run(this.#yaml.readDocuments())

    const value = run<Value>(isJson ? this.json(0) : this.xml(0))
    input.skipSpace()
    if (input.index < input.text.length) input.unexpected('the end of the text', 'trailing-content')
    const document: Document = {
      type: 'document',
      children: [value],
      start: value.start,
      end: value.end
    }
    return {type: 'root', children: [document]}
  }

  json(depth: number): Task<ObjectNode | ArrayNode> {
    return readJson(this, depth)
  }

  xml(depth: number): Task<ObjectNode> {
    return this.#xml.read(depth)
  }

  yaml(depth: number, closer: string): Task<Value> {
    return this.#yaml.read(depth, closer)
  }

  admit(start: number, depth: number): void {
    const {context} = this
    if (depth > context.limits.maxDepth) context.failLimit('maxDepth', start)
    if (++this.#nodes > context.limits.maxNodes) context.failLimit('maxNodes', start)
  }
}
