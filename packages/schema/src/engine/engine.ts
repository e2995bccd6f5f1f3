import type {CodeKeywordDefinition, ValidateFunction} from 'ajv'
import {Ajv2020} from 'ajv/dist/2020.js'
import {fullFormats} from 'ajv-formats/dist/formats.js'
import {type Fields, isFields, type Subschema} from '../data.ts'
import {
  type AjvError,
  compilePattern,
  finite,
  generateCall,
  keepingBranches,
  multipleOf,
  textBounds,
  uniqueItems
} from './keywords.ts'

/** Schemas of draft 2020-12 in which each `$ref` is the index of another. The first is the entry. */
export interface Linked {
  parts: Subschema[]
  /** Whether any has `unevaluatedProperties` or `unevaluatedItems`. */
  hasUnevaluated: boolean
  /** The numbers in them that were rounded to fit a double. */
  rounded: Set<number>
}

/** The result of one part on one value. */
interface Outcome {
  errors: AjvError[] | undefined
  evaluated: {props?: unknown; items?: unknown} | undefined
}

/** What the code that Ajv generates calls for a `$ref`, and reads the outcome from. */
type Reference = ((...parameters: Parameters<ValidateFunction>) => boolean) & Partial<Outcome>

/** Runs Ajv. Each part is compiled when data first reaches it, so a large schema starts quickly. */
export class Engine {
  readonly linked: Linked
  readonly #ajv: Ajv2020
  readonly #references = new Map<Subschema, Reference>()
  readonly #keys = new Map<Subschema, string[]>()
  /** What recursive parts gave in this run. Without it, nested alternatives take exponential time. */
  readonly #outcomes = new Map<Subschema, Map<unknown, Outcome>>()
  /** Whether the data of this run has types. */
  #typed = true

  constructor(linked: Linked) {
    this.linked = linked
    const ajv = new Ajv2020({
      allErrors: true,
      verbose: true,
      messages: false,
      ownProperties: true,
      strict: false,
      strictNumbers: false,
      logger: false,
      meta: false,
      validateSchema: false,
      addUsedSchema: false,
      formats: fullFormats,
      code: {optimize: false, regExp: Object.assign(compilePattern, {code: 'compilePattern'})}
    })
    // Tracking which keys were seen makes `anyOf` try every alternative.
    ajv.opts.unevaluated = linked.hasUnevaluated
    const definitionOf = (name: string) => ajv.getKeyword(name) as CodeKeywordDefinition
    for (const definition of ['anyOf', 'oneOf', 'contains'].map(definitionOf)) {
      definition.code = keepingBranches(definition.code)
    }
    definitionOf('$ref').code = (context) =>
      generateCall(context, this.#referenceTo(this.part(context.schema)))
    ajv.removeKeyword('multipleOf').addKeyword(multipleOf)
    ajv.removeKeyword('uniqueItems').addKeyword(uniqueItems)
    ajv.addKeyword(finite).addKeyword(
      textBounds(
        () => !this.#typed,
        (schema, number) => this.#referenceTo(schema)(number)
      )
    )
    this.#ajv = ajv
  }

  /** What a `$ref` leads to. */
  part(index: unknown): Subschema {
    return this.linked.parts[Number(index)] as Subschema
  }

  /** The errors of the value at a JSON Pointer, under any schema inside the parts. */
  run(schema: Subschema, data: unknown, instancePath: string, typed: boolean): AjvError[] {
    this.#typed = typed
    const reference = this.#referenceTo(schema)
    try {
      reference(data, {instancePath} as Parameters<Reference>[1])
      return reference.errors ?? []
    } finally {
      if (this.#outcomes.size > 0) this.#outcomes.clear()
    }
  }

  /** A schema, and all that it applies to the same value. */
  combinedIn(schema: unknown): Fields[] {
    const found = new Set([schema].filter(isFields))
    for (const each of found) {
      const {$ref, allOf, anyOf, oneOf, dependentSchemas} = each
      const inner = [
        [$ref && this.part($ref), allOf, anyOf, oneOf, each.if, each.then, each.else],
        Object.values(dependentSchemas ?? {})
      ]
      for (const other of inner.flat(2).filter(isFields)) found.add(other)
    }
    return [...found]
  }

  /** The keys that a schema names, itself or through those that it combines. */
  keysOf(schema: Subschema): readonly string[] {
    const keys =
      this.#keys.get(schema) ??
      this.combinedIn(schema).flatMap(({properties}) => Object.keys(properties ?? {}))
    this.#keys.set(schema, keys)
    return keys
  }

  #referenceTo(schema: Subschema): Reference {
    const known = this.#references.get(schema)
    if (known) return known
    let validate: ValidateFunction | undefined
    let depth = 0
    const reference: Reference = (data, context) => {
      validate ??= this.#ajv.compile(schema)
      const outcomes =
        depth > 0 && typeof data === 'object' && data ? this.#seenBy(schema) : undefined
      let outcome = outcomes?.get(data)
      if (!outcome) {
        depth++
        try {
          validate(data, context)
        } finally {
          depth--
        }
        const {errors, evaluated} = validate
        outcome = {errors: errors ?? undefined, evaluated: evaluated && {...evaluated}}
        outcomes?.set(data, outcome)
      }
      reference.errors = outcome.errors
      // The caller adds to it.
      reference.evaluated = outcome.evaluated && copyEvaluated(outcome.evaluated)
      return !outcome.errors?.length
    }
    this.#references.set(schema, reference)
    return reference
  }

  #seenBy(schema: Subschema): Map<unknown, Outcome> {
    const outcomes = this.#outcomes.get(schema) ?? new Map()
    this.#outcomes.set(schema, outcomes)
    return outcomes
  }
}

function copyEvaluated({props, items}: NonNullable<Outcome['evaluated']>): Outcome['evaluated'] {
  return {props: props === true || {...(props as object)}, items: items ?? 0}
}
