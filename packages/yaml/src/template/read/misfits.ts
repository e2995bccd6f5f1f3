import type {Context, Place, Range} from '@redata/core'
import {type Branch, commonBranch} from '../branches.ts'
import {Template} from '../template.ts'
import {readMasked, readTemplate} from './read-template.ts'

/**
 * The text of a branch that no one YAML could hold together with the conditional lines above it,
 * such as a mapping where they are a list. It is kept aside as a whole.
 */
export interface Misfit extends Range {
  /** The end of the last YAML above that is written whenever the branch is. It goes on from there. */
  follows: number
  /** The column of its first line of YAML. */
  column: number
  startsWithDash: boolean
}

/** Each misfit costs one more reading of the template. */
const maxMisfits = 16
const structureFaults = new Set([
  'bad-indentation',
  'colon-in-value',
  'expected-entry',
  'expected-key',
  'unclear-template'
])

/** A template without the branches that do not fit. Any other fault is left for the reader to report. */
export function fitTemplate(text: string, context: Context): Template {
  const misfits: Misfit[] = []
  for (;;) {
    const template = new Template(text, context, [...misfits])
    if (misfits.length === maxMisfits || template.asides.length === 0) return template
    const fault = faultOf(context, (trial) => readTemplate(template, trial))
    const misfit = fault?.isOfStructure && misfitAt(template, fault.offset, context)
    if (!misfit) return template
    misfits.push(misfit)
  }
}

class Fault extends Error {
  readonly isOfStructure: boolean
  readonly offset: number

  constructor(ruleId: string, place: Place | undefined) {
    super(ruleId)
    this.isOfStructure = structureFaults.has(ruleId)
    const start = typeof place === 'object' ? place.start : place
    this.offset = typeof start === 'number' ? start : 0
  }
}

/** Tries a reading, without a message to the user. */
function faultOf(context: Context, read: (trial: Context) => unknown): Fault | undefined {
  const fail: Context['fail'] = (ruleId, _, place) => {
    throw new Fault(ruleId, place)
  }
  try {
    read({...context, fail, warn() {}, note() {}, expand() {}})
    return undefined
  } catch (error) {
    if (error instanceof Fault) return error
    throw error
  }
}

/** The branch that starts with the line of an offset, if that line is right but for another branch. */
function misfitAt(template: Template, offset: number, context: Context): Misfit | undefined {
  const {masked, source, branches} = template
  const first = masked.skip(/ */y, masked.lineStart(offset))
  const line = masked.text.slice(first, masked.lineEnd(first))
  let branch = branches.at(first)
  let follows = endOfYamlBefore(template, first)
  const above = branches.at(follows - 1)
  const common = commonBranch(above, branch)
  if (common === above || common === branch) return undefined
  if (faultOf(context, (trial) => readMasked(template, trial, line))) return undefined

  while (branch.parent !== common) branch = branch.parent as Branch
  const isAround = (other: Branch): boolean => commonBranch(other, branch) === other
  while (follows > 0 && !isAround(branches.at(follows - 1)))
    follows = endOfYamlBefore(template, masked.lineStart(follows))
  return {
    start: source.skip(/\s*/y, branch.start),
    end: branch.start + template.textOf(branch).trimEnd().length,
    follows,
    column: masked.column(first),
    startsWithDash: /^-(?:\s|$)/.test(line)
  }
}

/** Passes over blank lines and comments. */
function endOfYamlBefore({masked}: Template, offset: number): number {
  for (let end = offset; ; end = masked.lineStart(end)) {
    while (end > 0 && /\s/.test(masked.text.charAt(end - 1))) end--
    if (!masked.before(end).trimStart().startsWith('#')) return end
  }
}
