import type {JobOptions} from '@redata/core'
import {badOption, createMessage} from '@redata/core/internal'
import {faultsOf} from '../check/faults.ts'
import {errorsFor, isStackOverflow, source} from '../check/report.ts'
import {isFields} from '../data.ts'
import {Engine} from '../engine/engine.ts'
import {type Draft, metaAddresses} from './drafts.ts'
import {Linker} from './linker.ts'
import {type LoadSchema, Resolver} from './resolver.ts'
import type {Location, SchemaInput} from './schema-text.ts'

/** The options of `compileSchema`. */
export interface CompileSchemaOptions extends JobOptions {
  /** The absolute address of the schema, which a relative `$ref` starts from. Default: `file:///`. */
  url?: string | undefined
  /** Gives the other schemas that `$ref` leads to. Nothing is ever fetched. */
  load?: LoadSchema | undefined
}

/** A schema that is ready for any number of checks. */
export interface Schema {
  /** The address that it was read from. */
  readonly url: string
}

/** A class, because unified copies the plain objects among the options of a plugin. */
class CompiledSchema implements Schema {
  readonly url: string
  readonly engine: Engine

  constructor(url: string, engine: Engine) {
    this.url = url
    this.engine = engine
  }
}

/** The engine behind the argument `schema`. */
export function engineOf(schema: Schema): Engine {
  if (schema instanceof CompiledSchema) return schema.engine
  throw badOption(source, 'schema', schema, 'what `compileSchema` gives')
}

/** Reads a schema with all that it refers to. What is wrong with it is thrown, at its own place. */
export function compileSchema(schema: SchemaInput, options?: CompileSchemaOptions | null): Schema {
  const {url = 'file:///', filename, load, ...rest} = options ?? {}
  if (typeof schema !== 'boolean' && !isFields(schema)) {
    throw badOption(source, 'schema', schema, 'a tree, an object or a boolean')
  }
  if (!URL.canParse(url)) throw badOption(source, 'url', url, 'an absolute address')
  const resolver = new Resolver(load, rest)
  return refusingDepth(filename, () => {
    const resource = resolver.add({schema, filename}, new URL(url).href)
    return link(resolver, {resource, pointer: ''}, rest)
  })
}

/** Like `compileSchema`, for an absolute address that may end in a fragment. */
export function compileAddress(address: string, options: CompileSchemaOptions): Schema {
  const resolver = new Resolver(options.load, options)
  return refusingDepth(options.filename, () => link(resolver, resolver.resolve(address), options))
}

function refusingDepth(filename: string | undefined, compile: () => Schema): Schema {
  try {
    return compile()
  } catch (error) {
    if (!isStackOverflow(error)) throw error
    const reason = 'The schema has hundreds of levels, which is too deep; split it up with `$ref`'
    throw createMessage({source, ruleId: 'schema-too-deep', reason, filename})
  }
}

function link(resolver: Resolver, entry: Location, {onMessage}: JobOptions): Schema {
  const linked = new Linker(resolver, {verify, onMessage}).link(entry)
  const {text} = entry.resource
  const [top] = linked.parts
  if (isFields(top) && Object.keys(top).length === 0 && isSubstantial(text.at(entry.pointer))) {
    const reason =
      'The schema has no keyword that checks anything, so all passes; name a part of a file as `FILE#/PATH`'
    onMessage?.(
      text.message({ruleId: 'empty-schema', reason, level: 'warning'}, entry.pointer, true)
    )
  }
  return new CompiledSchema(text.url, new Engine(linked))
}

/** Whether a schema has more than a name, so that it was hardly meant to allow everything. */
function isSubstantial(schema: unknown): boolean {
  const labels = ['$schema', '$id', '$comment', 'title', 'description']
  return Object.keys(schema as object).some((key) => !labels.includes(key))
}

const metaEngines = new Map<Draft, Engine>()

/** Checks a schema like any other data, against the schema of its draft. */
function verify({resource: {text}, pointer}: Location): void {
  const {draft, instance, typed} = text
  const engine = metaEngines.get(draft) ?? metaEngineFor(draft)
  metaEngines.set(draft, engine)
  const faults = faultsOf(instance, {engine, schema: engine.part(0), typed}, pointer)
  const [error] = errorsFor(faults, instance, engine, text)
  if (!error) return
  error.ruleId = 'invalid-schema'
  error.reason = `The schema is not valid: ${error.reason.replace(/^The/, 'the')}`
  error.message = error.reason
  throw error
}

function metaEngineFor(draft: Draft): Engine {
  const resolver = new Resolver(undefined, {})
  return new Engine(
    new Linker(resolver, {verify() {}}).link(resolver.resolve(metaAddresses[draft]))
  )
}
