import {localNameOf, quote} from '@redata/core/internal'
import type {NodeView} from '@redata/xpath/internal'
import {alternativesOf} from '../plan/plan.ts'
import type {Plan} from '../plan/types.ts'
import {type Failure, failure} from '../problems.ts'
import {childrenOf, type Source} from './content.ts'
import {either} from './wording.ts'

/** Where a binding starts: a document stands for its value or its element. */
export function rootOf(plan: Plan, top: NodeView, ignoresCase: boolean): Source | Failure {
  const {type} = top.content
  const view = type === 'document' ? childrenOf(top).find(({slot}) => slot.type === 'element') : top
  if (!view || (type === 'root' && top.slots.length === 0 && plan.shape.kind !== 'list'))
    return failure('missing-field', 'Expected a document, found none', top)
  // One line of JSON Lines is a list of one.
  if (view.content.type !== 'element') return {view, run: [{view}]}

  const plans = plan.annotation.root === undefined ? alternativesOf(plan) : [plan]
  if (plans.some((each) => each.annotation.root === undefined || isRootOf(each, view, ignoresCase)))
    return {view}
  const expected = plans.map(({annotation}) => label(annotation.root ?? '', annotation.namespace))
  const found = label(view.name, view.qName?.namespace)
  return failure('wrong-root', `Expected the element ${either(expected)}, found ${found}`, view)
}

/** Whether an element has the name and namespace that a plan gives its root. */
export function isRootOf({annotation}: Plan, view: NodeView, ignoresCase: boolean): boolean {
  const {root, namespace} = annotation
  if (root === undefined || (namespace !== undefined && namespace !== view.qName?.namespace))
    return false
  const [ours, theirs] = [localNameOf(root), localNameOf(view.name)]
  return ignoresCase ? ours.toLowerCase() === theirs.toLowerCase() : ours === theirs
}

function label(name: string, namespace: string | undefined): string {
  return namespace ? `${quote(name)} in ${quote(namespace)}` : quote(name)
}
