import {quote} from '@redata/core/internal'
import type {NodeView} from '@redata/xpath/internal'
import {alternativesOf} from '../plan/plan.ts'
import type {ListShape, Plan} from '../plan/types.ts'
import {type Failure, failure} from '../problems.ts'
import {
  childrenOf,
  hasNames,
  isElement,
  isEmptyElement,
  kindOf,
  nameOf,
  type Source,
  xsiOf
} from './content.ts'
import {Children, isCalled} from './matching.ts'

/** The entries of a list, whichever way the data spells it. Gives nothing if it is no list. */
export function entriesOf(
  shape: ListShape,
  source: Source,
  ignoresCase: boolean
): readonly Source[] | Failure | undefined {
  const {view, run, entryName} = source
  if (run && run.length > 1 && entryName === undefined) return run.flatMap(spread)
  if (run && run.length > 1) return repeated(run)
  if (kindOf(source) === 'list') return spread(source)
  if (entryName !== undefined && hasNames(source)) return unwrap(source, entryName, ignoresCase)
  if (!run)
    return isElement(source) && !isText(source) ? elementsOf(view).flatMap(entriesIn) : undefined
  if (xsiOf(source, 'type') !== undefined || xsiOf(source, 'nil') !== undefined) return run
  if (isEmptyElement(source)) return []
  const entry = shape.rest?.() ?? shape.first()[0]
  const isWrapper = entry && isElement(source) && wrapsEntries(view, entry, ignoresCase)
  return isWrapper ? elementsOf(view).flatMap(entriesIn) : run
}

/** The failure for a name that stands several times where one value is wanted. */
export function repeated(run: readonly Source[]): Failure {
  const {view} = run[1] as Source
  const reason = `Expected one ${quote(view.name)}, found ${run.length}; use a list to take them all`
  return failure('repeated-field', reason, view)
}

function spread(source: Source): Source[] {
  return kindOf(source) === 'list' ? childrenOf(source.view).map((view) => ({view})) : [source]
}

function entriesIn(view: NodeView): Source[] {
  return spread({view})
}

function elementsOf(view: NodeView): NodeView[] {
  return childrenOf(view).filter(({nodeKind}) => nodeKind === 'element')
}

function isText(source: Source): boolean {
  return kindOf(source) === 'text' && source.view.stringValue().trim() !== ''
}

function unwrap(
  source: Source,
  name: string,
  ignoresCase: boolean
): Source[] | Failure | undefined {
  if (isText(source)) return undefined
  const elements = elementsOf(source.view)
  const stranger = elements.find(
    (each) =>
      !isCalled(each, name) && !(ignoresCase && nameOf(each).toLowerCase() === name.toLowerCase())
  )
  if (!stranger) return elements.flatMap(entriesIn)
  return failure(
    'unknown-field',
    `Expected ${quote(name)}, found ${quote(stranger.name)}`,
    stranger
  )
}

/** Whether an element is a wrapper: its children share one name, and it is no entry itself. */
function wrapsEntries(view: NodeView, entry: Plan, ignoresCase: boolean): boolean {
  const names = new Set(elementsOf(view).map(nameOf))
  if (names.size !== 1) return false
  return !alternativesOf(entry).some(({shape}) => {
    if (shape.kind !== 'object') return ['list', 'record', 'any'].includes(shape.kind)
    const children = new Children(view, shape.fields(), ignoresCase)
    return typeof shape.rest === 'function' || shape.fields().some((field) => children.find(field))
  })
}
