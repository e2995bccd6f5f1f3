import type {Context, Document, Nodes, Root, Value, WriteOptions} from '@redata/core'
import {createMessage, grouped, Job, type SourceText} from '@redata/core/internal'
import type {VFileMessage} from 'vfile-message'
import {engineOf, type Schema} from '../compile/compile.ts'
import {lacksPlace} from '../compile/resolver.ts'
import type {Subschema} from '../data.ts'
import type {Engine} from '../engine/engine.ts'
import {type Declaration, declarationOf} from './declaration.ts'
import type {Fault} from './fault.ts'
import {faultsOf} from './faults.ts'
import {Instance} from './instance.ts'
import {errorsFor, isStackOverflow, source, type Target} from './report.ts'
import {columnAtFault, type RowPlan} from './table.ts'
import {contentOf} from './values.ts'

/** Gives the schema for the address that a document names. `filename` is that of the document. */
export type FindSchema = (address: string, filename: string | undefined) => Schema

/** The options of `validate`. */
export interface ValidateOptions extends Omit<WriteOptions, 'indent' | 'sortKeys' | 'reformat'> {
  /** `false` lets text that spells the wanted type pass. Default: whether the format has types. */
  typed?: boolean | undefined
}

/** Checks the documents of one input, in their order. */
export class Checker {
  readonly #schema: Schema | FindSchema
  readonly #options: ValidateOptions
  readonly #target: Target
  readonly #job: Job
  readonly #context: Context
  /** What a mapping drops is no concern of a check, so it has a job that reports nothing. */
  #mappingJob: Job | undefined
  #lastComment: Declaration | undefined
  readonly #reportedColumns = new Set<unknown>()
  #count = 0

  constructor(schema: Schema | FindSchema, options: ValidateOptions, text?: SourceText) {
    this.#schema = schema
    this.#options = options
    this.#target = {text, filename: options.filename}
    this.#job = new Job(options, text)
    this.#context = this.#job.context(source)
  }

  /** Whether nothing has been checked so far. */
  get isEmpty(): boolean {
    return this.#count === 0
  }

  /** The errors of a document. `root` is given with the first, since it may hold its comments. */
  check(document: Document, typed: boolean, root?: Root, row?: Subschema): VFileMessage[] {
    this.#mappingJob ??= new Job({...this.#options, onMessage: undefined}, this.#target.text)
    const value = contentOf(document, this.#mappingJob) ?? {type: 'null', value: null}
    this.#count++
    if (typeof this.#schema !== 'function') {
      return this.#errorsOf(value, document, typed, engineOf(this.#schema), row)
    }
    const declaration = declarationOf(document, root) ?? this.#lastComment
    if (!declaration) {
      const reason =
        'No schema is named, so none is checked; expected a `$schema` key or a `yaml-language-server` comment'
      this.#context.warn('no-schema', reason, document.start)
      return []
    }
    if (declaration.isComment) this.#lastComment = declaration
    const engine = engineOf(this.#find(this.#schema, declaration))
    return this.#errorsOf(value, document, typed, engine)
  }

  /** The error for too few or too many rows, once all are checked. */
  checkRowCount({minItems = 0, maxItems = Infinity}: RowPlan): VFileMessage[] {
    const count = this.#count
    if (count >= minItems && count <= maxItems) return []
    const bound =
      count < minItems ? `at least ${grouped(minItems)}` : `at most ${grouped(maxItems)}`
    const reason = `The number of rows must be ${bound}, but is ${grouped(count)}`
    return [createMessage({source, level: 'error', ruleId: 'wrong-value', reason, ...this.#target})]
  }

  /** Hands over the warnings. */
  end(): void {
    this.#job.report()
  }

  /** A fault of the header is reported once, and not for each row. */
  #isNew(column: unknown): boolean {
    if (column === undefined) return true
    const isNew = !this.#reportedColumns.has(column)
    this.#reportedColumns.add(column)
    return isNew
  }

  #find(find: FindSchema, {address, place}: Declaration): Schema {
    try {
      return find(address, this.#options.filename)
    } catch (error) {
      if (!lacksPlace(error)) throw error
      return this.#context.fail(error.ruleId ?? '', error.reason, place)
    }
  }

  #errorsOf(
    value: Value,
    scope: Nodes,
    typed: boolean,
    engine: Engine,
    row?: Subschema
  ): VFileMessage[] {
    try {
      const instance = new Instance(value, scope, this.#context, engine.linked.rounded)
      const check = {engine, schema: row ?? engine.part(0), typed: this.#options.typed ?? typed}
      let faults = faultsOf(instance, check)
      if (typeof this.#schema === 'function') faults = faults.filter((each) => !isDeclaration(each))
      if (row) faults = faults.filter((each) => this.#isNew(columnAtFault(each, row)))
      return faults.length === 0 ? [] : errorsFor(faults, instance, engine, this.#target)
    } catch (error) {
      if (!isStackOverflow(error)) throw error
      const reason =
        'The check goes too deep: the schema refers to itself in a circle, or the document has thousands of levels'
      return this.#context.fail('schema-too-deep', reason, value.start)
    }
  }
}

/** Whether a schema refuses the very key by which the document names it. */
function isDeclaration({pointer, params}: Fault): boolean {
  return pointer === '' && (params.additionalProperty ?? params.unevaluatedProperty) === '$schema'
}
