import type {Nodes} from '@redata/core'
import {createMessage, grouped, isMessage, type Job} from '@redata/core/internal'
import type {VFileMessage} from 'vfile-message'

export const source = '@redata/bind'

const longestPath = 120
const mostListed = 20

/** One thing that is wrong with the data. */
export interface Problem extends VFileMessage {
  /** Where: an XPath into the input, or on the way back a path such as `value.lines[0]`. */
  path: string
}

/** What is thrown for bad data. It has the place of the first problem, and lists them all. */
export interface BindError extends VFileMessage {
  /** Every problem, in the order of the source. */
  problems: Problem[]
}

/** The value, or what is wrong with the data. */
export type BindResult<Data> =
  | {
      success: true
      /** The value, if `success` is true. */
      data: Data
      error?: undefined
    }
  | {
      success: false
      data?: undefined
      /** Every problem with the data, if `success` is false. */
      error: BindError
    }

/** A place in a tree or in an object. Its path is asked for only if a problem there is reported. */
export interface Site {
  readonly path: string
  readonly node?: Nodes
}

export interface Finding {
  readonly ruleId: string
  readonly reason: string
  readonly site: Site
}

/** Stands in for a value that could not be made. It is cheap, as a union throws most away. */
export class Failure {
  readonly parts: ReadonlyArray<Failure | Finding>
  readonly count: number

  constructor(parts: ReadonlyArray<Failure | Finding>) {
    this.parts = parts
    this.count = parts.reduce((sum, part) => sum + (part instanceof Failure ? part.count : 1), 0)
  }
}

export function failure(ruleId: string, reason: string, site: Site): Failure {
  return new Failure([{ruleId, reason, site}])
}

/** The failure that comes closest to a success. */
export function mildest(failures: readonly Failure[]): Failure | undefined {
  return failures.toSorted((left, right) => left.count - right.count)[0]
}

/** The error for a schema that cannot do what is asked of it. */
export function badSchema(reason: string): VFileMessage {
  return createMessage({source, ruleId: 'invalid-schema', reason})
}

/** All that a failure holds, however deep. */
export function findingsOf(failed: Failure): Finding[] {
  const findings: Finding[] = []
  // A set also visits what is added to it meanwhile.
  const parts = new Set<Failure | Finding>([failed])
  for (const part of parts) {
    if (part instanceof Failure) for (const inner of part.parts) parts.add(inner)
    else findings.push(part)
  }
  return findings
}

export function errorOf(failed: Failure, job: Job): BindError {
  const problems = findingsOf(failed).map((finding) => problemOf(finding, job))
  problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
  return gather(problems)
}

/** Runs a binding. Whatever is wrong with the data, its syntax too, becomes the result. */
export function attempt<Data>(bind: () => BindResult<Data>): BindResult<Data> {
  try {
    return bind()
  } catch (thrown) {
    const error = isOverflow(thrown) ? tooDeep() : thrown
    if (!isMessage(error) || error.ruleId === 'invalid-schema' || error.ruleId === 'invalid-option')
      throw error
    return {success: false, error: gather([Object.assign(error, {path: ''})])}
  }
}

export function dataOf<Data>(result: BindResult<Data>): Data {
  if (result.success) return result.data
  throw result.error
}

function problemOf({ruleId, reason, site}: Finding, {text, options}: Job): Problem {
  const {path, node} = site
  const shown = path.length > longestPath ? `…${path.slice(-longestPath)}` : path
  const fields = {source, ruleId, text, place: node, filename: options.filename}
  return Object.assign(createMessage({...fields, reason: `${reason}, at \`${shown}\``}), {path})
}

function gather(problems: Problem[]): BindError {
  const {
    source: from,
    ruleId,
    reason,
    place,
    line,
    column,
    name,
    file,
    note
  } = problems[0] as Problem
  const lines = problems
    .slice(0, mostListed)
    .map((each) => (each.line ? `${each.line}:${each.column}: ${each.reason}` : each.reason))
  const summary =
    problems.length === 1
      ? reason
      : [`Found ${grouped(problems.length)} problems`, ...lines].join('\n  ')
  return Object.assign(
    createMessage({source, ruleId: 'invalid-data', reason}),
    {reason: summary, message: summary, place, line, column, name, file, note, problems},
    problems.length === 1 && {source: from, ruleId}
  )
}

/** Our own recursion is on the heap, but Zod's, on the far side of a pipe, is not. */
function isOverflow(error: unknown): boolean {
  const isOfEngine = error instanceof RangeError || (error as Error)?.name === 'InternalError'
  return isOfEngine && /stack|recursion/i.test((error as Error).message)
}

function tooDeep(): VFileMessage {
  const reason =
    'The schema recurses too deeply; let it recur through an object or a list, on the input side of any pipe'
  return createMessage({source, ruleId: 'schema-too-deep', reason})
}
