import {build, fromJs, type Limits, type Root} from '@redata/core'
import {createMessage, formatOfOrigin, Job, quote, sourceOf} from '@redata/core/internal'
import type {VFileMessage} from 'vfile-message'
import {Instance} from '../check/instance.ts'
import {placeOf, source, type Target} from '../check/report.ts'
import {contentOf, isTyped} from '../check/values.ts'
import {below, type Fields, isFields} from '../data.ts'
import {type Draft, draftAt, mapSchemas} from './drafts.ts'

/** A schema: a tree that was read from any format, or plain data. */
export type SchemaInput = Root | object | boolean

/** A schema, and where it is from. */
export interface SchemaFile {
  /** The schema itself. */
  schema: SchemaInput
  /** Its absolute address, which the relative ones in it start from. */
  url?: string | undefined
  /** Its name, for messages. */
  filename?: string | undefined
}

/** A place in the text of a schema. */
export interface Location {
  resource: Resource
  /** The JSON Pointer from the top of the text. */
  pointer: string
}

/** A schema with an address of its own: a whole file, or a part with an `$id`. */
export interface Resource {
  text: SchemaText
  url: string
  pointer: string
  anchors: Map<string, Location>
  /** Those of them that a schema further out may override. `$recursiveAnchor` has the empty name. */
  dynamicAnchors: Map<string, Location>
}

/** One file of a schema, with the addresses that it defines and the places of its parts. */
export class SchemaText implements Target {
  readonly text: Target['text']
  readonly filename: string | undefined
  readonly url: string
  readonly instance: Instance
  readonly typed: boolean
  readonly draft: Draft
  /** By their pointers. */
  readonly resources = new Map<string, Resource>()
  #hasTuples = false

  /** `inherited` is the draft of the schema that refers to it. */
  constructor(file: SchemaFile & {url: string}, limits: Limits, inherited: Draft = 2020) {
    const {schema, filename, url} = file
    const tree =
      isFields(schema) && schema.type === 'root' ? (schema as unknown as Root) : undefined
    const root = tree ?? build.root([build.document([fromJs(schema, limits)])])
    this.text = sourceOf(root)
    this.filename = filename
    this.url = url
    const job = new Job({...limits, filename, onMessage: undefined}, this.text)
    const context = job.context(source)
    const [document, second] = root.children
    const value = document && contentOf(document, job)
    if (!value || second) {
      const reason = `A schema is one document, but this has ${root.children.length}`
      throw context.fail('invalid-schema', reason, second)
    }
    this.typed = isTyped(document, root.origin && formatOfOrigin(root.origin))
    this.instance = new Instance(value, document, context)
    const {data} = this.instance
    const top = this.#addResource(url, '')
    if (isFields(data)) this.#index(data, {resource: top, pointer: ''})
    const usual = this.#hasTuples && inherited === 2020 ? 2019 : inherited
    this.draft = this.#declaredDraft() ?? usual
  }

  /** The data at a pointer. */
  at(pointer: string): unknown {
    const {holder, key} = this.instance.find(pointer)
    return holder[key]
  }

  /** A message about the value at a pointer, or about its key. */
  message(
    fields: {ruleId: string; reason: string; level?: 'warning'},
    pointer: string,
    atKey?: boolean
  ): VFileMessage {
    const {text, filename} = this
    const place = placeOf(this.instance.find(pointer), text, atKey)
    return createMessage({...fields, source, text, filename, place})
  }

  #declaredDraft(): Draft | undefined {
    const {data} = this.instance
    if (!isFields(data) || typeof data.$schema !== 'string') return undefined
    const draft = draftAt(data.$schema)
    if (draft) return draft
    const reason = `The draft ${quote(data.$schema)} is not supported; expected draft 7, 2019-09 or 2020-12`
    throw this.message({ruleId: 'invalid-schema', reason}, '/$schema')
  }

  #index(schema: Fields, {resource: outer, pointer}: Location): void {
    const {$id, $anchor, $dynamicAnchor, $recursiveAnchor} = schema
    const [address, fragment] = typeof $id === 'string' ? $id.split('#') : []
    const url = address && URL.parse(address, outer.url)?.href
    const resource = url ? this.#addResource(url, pointer) : outer
    const location = {resource, pointer}
    for (const name of [fragment, $anchor, $dynamicAnchor]) {
      if (name && typeof name === 'string') resource.anchors.set(name, location)
    }
    if (typeof $dynamicAnchor === 'string') resource.dynamicAnchors.set($dynamicAnchor, location)
    if ($recursiveAnchor === true) resource.dynamicAnchors.set('', location)
    this.#hasTuples ||= Array.isArray(schema.items)
    for (const [keyword, value] of Object.entries(schema)) {
      if (typeof value !== 'object') continue
      mapSchemas(keyword, value, below(pointer, keyword), (inner, at) =>
        this.#index(inner, {resource, pointer: at})
      )
    }
  }

  #addResource(url: string, pointer: string): Resource {
    const resource = {text: this, url, pointer, anchors: new Map(), dynamicAnchors: new Map()}
    this.resources.set(pointer, resource)
    return resource
  }
}
