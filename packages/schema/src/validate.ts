import type {Chunks, Document, Nodes, ReadRecordsOptions, Root} from '@redata/core'
import {
  asRoot,
  formatOfOrigin,
  Job,
  recordBatches,
  SourceText,
  sourceOf
} from '@redata/core/internal'
import type {VFileMessage} from 'vfile-message'
import {Checker, type FindSchema, type ValidateOptions} from './check/checker.ts'
import {rowPlanOf} from './check/table.ts'
import {isTyped} from './check/values.ts'
import {engineOf, type Schema} from './compile/compile.ts'

/** The options of `validateRecords`, beside those of its format. */
export interface ValidateRecordsOptions extends ValidateOptions, ReadRecordsOptions {}

/** What an input without documents is checked as. */
const nothing: Document = {
  type: 'document',
  children: [{type: 'null', value: null, start: 0}],
  start: 0
}

/**
 * Checks each document of a tree, and gives an error for each fault. With a function for `schema`,
 * each document is checked against the schema that it names.
 */
export function validate(
  tree: Nodes,
  schema: Schema | FindSchema,
  options?: ValidateOptions | null
): VFileMessage[] {
  const root = asRoot(tree, new Job({}).core)
  const format = root.origin && formatOfOrigin(root.origin)
  const checker = new Checker(schema, {...root.origin?.options, ...options}, sourceOf(root))
  const isTable = format?.itemsAreRecords && root.children.every(holdsList)
  const plan = isTable && typeof schema !== 'function' ? rowPlanOf(engineOf(schema)) : undefined
  const documents = plan ? rowsOf(root) : root.children.filter((each) => !isBlank(each))
  if (documents.length === 0 && !plan && !format?.recordPerLine) {
    documents.push(root.children[0] ?? nothing)
  }
  try {
    const errors = documents.flatMap((document, index) =>
      checker.check(document, isTyped(document, format), index === 0 ? root : undefined, plan?.row)
    )
    return plan ? [...errors, ...checker.checkRowCount(plan)] : errors
  } finally {
    checker.end()
  }
}

/** Like `validate`, for an input of any size: it holds one document, row or record at a time. */
export async function* validateRecords(
  chunks: Chunks,
  schema: Schema | FindSchema,
  options: ValidateRecordsOptions
): AsyncGenerator<VFileMessage> {
  const format = options?.from?.definition
  const isTable = format?.itemsAreRecords === true && options.records === undefined
  const plan = isTable && typeof schema !== 'function' ? rowPlanOf(engineOf(schema)) : undefined
  const inRows = plan !== undefined || (isTable && typeof schema === 'function')
  const inDocuments = !inRows && options?.records === undefined
  const errors: VFileMessage[][] = []
  let checker: Checker | undefined

  function check({children}: Root, text: SourceText): void {
    const document = children[0] as Document
    if (inDocuments && isBlank(document)) return
    checker ??= new Checker(schema, options, text)
    const found = checker.check(document, isTyped(document, format), undefined, plan?.row)
    if (found.length > 0) errors.push(found)
  }

  try {
    for await (const _ of recordBatches(chunks, options, check, inRows)) {
      if (errors.length > 0) yield* errors.splice(0).flat()
    }
    checker ??= new Checker(schema, options, new SourceText())
    if (plan) yield* checker.checkRowCount(plan)
    else if (checker.isEmpty && inDocuments && !format.recordPerLine)
      yield* checker.check(nothing, true)
  } catch (error) {
    yield* errors.flat()
    throw error
  } finally {
    checker?.end()
  }
}

/** Whether a document has no text at all, like that after a last `---`. */
function isBlank({children: [value]}: Document): boolean {
  return !value || (value.type === 'null' && value.start !== undefined && value.start === value.end)
}

/** A transformer may have made something else of a table. */
function holdsList({children: [value]}: Document): boolean {
  return value?.type === 'array'
}

function rowsOf({children}: Root): Document[] {
  return children
    .flatMap(({children: [table]}) => (table?.type === 'array' ? table.children : []))
    .map((row): Document => ({type: 'document', children: [row]}))
}
