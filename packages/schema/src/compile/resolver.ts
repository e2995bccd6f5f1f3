import type {Limits} from '@redata/core'
import {createMessage, isMessage, nearest, quote} from '@redata/core/internal'
import type {VFileMessage} from 'vfile-message'
import {source} from '../check/report.ts'
import {below, stepsOf} from '../data.ts'
import {type Draft, metaSchemaAt} from './drafts.ts'
import {type Location, type Resource, type SchemaFile, SchemaText} from './schema-text.ts'

/** Gives the schema at an absolute address without a fragment, if it has one. */
export type LoadSchema = (url: string) => SchemaFile | undefined

/** Follows addresses to the schemas that they mean. Its errors have no place: the caller knows it. */
export class Resolver {
  readonly #load: LoadSchema | undefined
  readonly #limits: Limits
  readonly #resources = new Map<string, Resource>()

  constructor(load: LoadSchema | undefined, limits: Limits) {
    this.#load = load
    this.#limits = limits
  }

  /** Takes in a file, and gives its top. */
  add(file: SchemaFile, address: string, draft?: Draft): Resource {
    const text = new SchemaText({...file, url: file.url ?? address}, this.#limits, draft)
    const top = text.resources.get('') as Resource
    const named = [...text.resources.values()].map((each) => [each.url, each] as const)
    for (const [url, resource] of [[address, top] as const, [text.url, top] as const, ...named]) {
      if (!this.#resources.has(url)) this.#resources.set(url, resource)
    }
    return top
  }

  resolve(reference: string, from?: Resource): Location {
    const [address = '', fragment = ''] = reference.split(/#(.*)/s)
    const resource = address === '' && from ? from : this.#resourceAt(address, from)
    const name = decodeFragment(fragment)
    if (name === '' || name.startsWith('/')) return follow(resource, name, reference)
    const anchor = resource.anchors.get(name)
    if (anchor) return anchor
    throw unresolved(reference, name, resource.anchors.keys())
  }

  #resourceAt(address: string, from: Resource | undefined): Resource {
    // An `$id` often says where a schema is published, while its neighbours lie next to the file.
    const urls = [from?.url, from?.text.url].flatMap((base) => URL.parse(address, base)?.href ?? [])
    for (const url of urls) {
      const known = this.#resources.get(url)
      if (known) return known
      const meta = metaSchemaAt(url)
      const file = meta ? {schema: meta} : this.#load?.(url)
      if (file) return this.add(file, url, from?.text.draft)
    }
    const [url = address] = urls
    const isLocal = urls.length === 0 || url.startsWith('file:')
    if (isLocal) throw unresolved(address, '', [])
    const reason = `The schema ${url} is not fetched; save a copy, and map the address to it with \`map\` (\`--schema-map ${url}=FILE\`)`
    throw createMessage({source, ruleId: 'remote-schema', reason})
  }
}

/** Whether something thrown is about an address, and still needs the place where that stands. */
export function lacksPlace(error: unknown): error is VFileMessage {
  return isMessage(error) && error.source === source && !error.file && error.line === undefined
}

function follow(start: Resource, path: string, reference: string): Location {
  let resource = start
  let {pointer} = start
  let value = start.text.at(pointer)
  for (const step of stepsOf(path)) {
    const holder = typeof value === 'object' && value ? value : {}
    if (!Object.prototype.propertyIsEnumerable.call(holder, step)) {
      throw unresolved(reference, step, Object.keys(holder))
    }
    value = Reflect.get(holder, step)
    pointer = below(pointer, step)
    resource = start.text.resources.get(pointer) ?? resource
  }
  return {resource, pointer}
}

function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    // A `%` that starts no escape is meant as itself.
    return fragment
  }
}

function unresolved(reference: string, name: string, known: Iterable<string>): VFileMessage {
  const near = nearest(name, known)
  const reason = `There is no schema at ${quote(reference)}${near ? `; did you mean ${quote(near)}?` : ''}`
  return createMessage({source, ruleId: 'schema-not-found', reason})
}
