import type {Axis} from '../model/node.ts'
import type {Expression, Step} from './ast.ts'

/** The axis of a step that names none. */
export function impliedAxis(test: Step['test']): Axis {
  if (test.type !== 'kindTest') return 'child'
  if (test.keyword === 'namespace-node') return 'namespace'
  return test.keyword.endsWith('attribute') ? 'attribute' : 'child'
}

/** Whether something is just `axis::node()`, as `//` and `..` are. */
export function takesAnyNode(node: Expression | undefined, axis: Axis): boolean {
  if (node?.type !== 'step' || node.axis !== axis || node.children.length > 0) return false
  return node.test.type === 'kindTest' && node.test.keyword === 'node'
}

/** Whether a step is only a name or a quoted key, with no wildcard or predicate. */
export function isBareName({axis, test, children}: Step): boolean {
  if (axis !== 'child' || children.length > 0) return false
  return test.type === 'keyTest' || (test.type === 'nameTest' && !test.name.endsWith('*'))
}
