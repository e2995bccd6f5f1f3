import {nearest, quote} from '@redata/core/internal'
import type {VFileMessage} from 'vfile-message'
import {below, type Fields, isFields, type Subschema} from '../data.ts'
import type {Linked} from '../engine/engine.ts'
import {addOwnKeywords, compilePattern} from '../engine/keywords.ts'
import {assertions, draftAt, mapSchemas} from './drafts.ts'
import {lacksPlace, type Resolver} from './resolver.ts'
import type {Location, Resource, SchemaText} from './schema-text.ts'

/** For each dynamic anchor, the outermost schema on the way here that has it. */
type Scope = ReadonlyMap<string, Location>

const references = ['$ref', '$dynamicRef', '$recursiveRef']

/** Shorter words, such as `note` and `when`, are too often near a keyword by chance. */
const shortestMisspelling = 6

export interface LinkOptions {
  /** Throws if what a reference leads to is no schema. */
  verify(location: Location): void
  onMessage?: ((message: VFileMessage) => void) | undefined
}

/**
 * Gathers all that a schema refers to, as schemas of one draft with numbers for addresses. So files
 * of several drafts work together, and whatever is wrong in one is found while its place is known.
 */
export class Linker {
  readonly #resolver: Resolver
  readonly #options: LinkOptions
  readonly #linked: Linked = {parts: [], hasUnevaluated: false, rounded: new Set()}
  readonly #queue: Array<{location: Location; scope: Scope}> = []
  readonly #indexes = new Map<string, number>()
  readonly #warned = new Set<string>()

  constructor(resolver: Resolver, options: LinkOptions) {
    this.#resolver = resolver
    this.#options = options
  }

  link(entry: Location): Linked {
    this.#indexOf(entry, new Map())
    for (const {location, scope} of this.#queue) {
      const {text} = location.resource
      this.#options.verify(location)
      for (const number of text.instance.rounded) this.#linked.rounded.add(number)
      const schema = text.at(location.pointer) as Subschema
      this.#linked.parts.push(isFields(schema) ? this.#copy(schema, location, scope) : schema)
    }
    return this.#linked
  }

  #indexOf(location: Location, outer: Scope): number {
    const scope = entering(location.resource, outer)
    const key = [location, ...scope.values()].map(addressOf).join(' ')
    const index = this.#indexes.get(key) ?? this.#queue.push({location, scope}) - 1
    this.#indexes.set(key, index)
    return index
  }

  #copy(schema: Fields, location: Location, outer: Scope): Fields {
    const {pointer} = location
    const {text} = location.resource
    const resource = text.resources.get(pointer) ?? location.resource
    const scope = entering(resource, outer)
    const copy: Fields = {}
    for (const [keyword, value] of Object.entries(schema)) {
      const since = assertions.get(keyword)?.since
      if (since === undefined || since > text.draft) {
        this.#passOver(keyword, text, pointer)
      } else {
        copy[keyword] = mapSchemas(keyword, value, below(pointer, keyword), (inner, at) =>
          this.#copy(inner, {resource, pointer: at}, scope)
        )
      }
    }
    for (const keyword of references.filter((each) => typeof schema[each] === 'string')) {
      const target = this.#follow(keyword, schema[keyword] as string, {resource, pointer}, scope)
      const $ref = String(this.#indexOf(target, scope))
      if (copy.$ref === undefined) copy.$ref = $ref
      else copy.allOf = [{$ref}, copy.allOf ?? []].flat()
    }
    this.#linked.hasUnevaluated ||= 'unevaluatedItems' in copy || 'unevaluatedProperties' in copy
    checkPatterns(copy, text, pointer)
    // The drafts' own schemas ask for strict addresses, where people write paths with spaces.
    if (draftAt(text.url)) delete copy.format
    return addOwnKeywords(modernize(copy, schema))
  }

  #follow(keyword: string, reference: string, from: Location, scope: Scope): Location {
    const {resource, pointer} = from
    try {
      const target = this.#resolver.resolve(reference, resource)
      const name = reference.split('#')[1] ?? ''
      const isDynamic = keyword !== '$ref' && target.resource.dynamicAnchors.has(name)
      return (isDynamic && scope.get(name)) || target
    } catch (error) {
      if (!lacksPlace(error)) throw error
      const {ruleId = '', reason} = error
      throw resource.text.message({ruleId, reason}, below(pointer, keyword))
    }
  }

  /** An unknown keyword is allowed, but one that was meant to check something must not be silent. */
  #passOver(keyword: string, text: SchemaText, pointer: string): void {
    if (keyword.length < shortestMisspelling || this.#warned.has(keyword)) return
    this.#warned.add(keyword)
    const near = nearest(keyword, assertions.keys())
    if (!near) return
    const why =
      near === keyword
        ? ', since it came after the draft that `$schema` names'
        : `; did you mean ${quote(near)}?`
    const reason = `The keyword ${quote(keyword)} is ignored${why}`
    const fields = {ruleId: 'unknown-keyword', reason, level: 'warning'} as const
    this.#options.onMessage?.(text.message(fields, below(pointer, keyword), true))
  }
}

function addressOf({resource, pointer}: Location): string {
  return `${resource.text.url}#${pointer}`
}

function entering({dynamicAnchors}: Resource, scope: Scope): Scope {
  return dynamicAnchors.size === 0 ? scope : new Map([...scope, ...dynamicAnchors, ...scope])
}

function checkPatterns(schema: Fields, text: SchemaText, pointer: string): void {
  function check(pattern: string, at: string, isKey: boolean): void {
    try {
      compilePattern(pattern)
    } catch (error) {
      const cause = (error as Error).message.split(': ').at(-1)?.toLowerCase()
      const reason = `The pattern ${quote(pattern)} is no regular expression of JavaScript: ${cause}`
      throw text.message({ruleId: 'invalid-schema', reason}, at, isKey)
    }
  }
  if (typeof schema.pattern === 'string') check(schema.pattern, below(pointer, 'pattern'), false)
  for (const pattern of Object.keys(schema.patternProperties ?? {})) {
    check(pattern, below(below(pointer, 'patternProperties'), pattern), true)
  }
}

/** Says in draft 2020-12 what older drafts and OpenAPI 3.0 say otherwise. */
function modernize(copy: Fields, {nullable}: Fields): Fields {
  const {additionalItems, ...schema} = copy
  if (Array.isArray(schema.items)) {
    schema.prefixItems = schema.items
    schema.items = additionalItems
  }
  if (nullable === true && schema.type) schema.type = [...new Set([schema.type, 'null'].flat())]
  // Ajv refuses an empty `enum`, which the drafts allow and nothing matches.
  return Array.isArray(schema.enum) && schema.enum.length === 0 ? {allOf: [false]} : schema
}
