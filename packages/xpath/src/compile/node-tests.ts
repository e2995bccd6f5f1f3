import {xmlnsNamespace} from '@redata/core/internal'
import {XpathError} from '../model/error.ts'
import type {Axis, NodeKind, NodeTest, XNode} from '../model/node.ts'
import {first} from '../model/sequence.ts'
import {declaredPrefixes} from '../nodes/prefixes.ts'
import type {NameTest, Step} from '../syntax/ast.ts'
import {namespaceOf, type Settings, splitName, unboundPrefix} from './static-context.ts'

/** A test, or where it depends on the prefixes of a document, the way to find it from a root. */
export type LateTest = NodeTest | ((root: XNode) => NodeTest)

export function principalKind(axis: Axis): NodeKind {
  return axis === 'attribute' || axis === 'namespace' ? axis : 'element'
}

export function resolveKeyOrName(
  test: Exclude<Step['test'], {type: 'kindTest'}>,
  kind: NodeKind,
  settings: Settings
): LateTest {
  if (test.type === 'keyTest') return {kind, key: test.key}
  const {prefix} = splitName(test.name)
  const isFixed = settings.standard || ['', '*', 'xml'].includes(prefix)
  if (isFixed || settings.namespaces.has(prefix)) return resolveNameTest(test, kind, settings)
  const tests = new WeakMap<XNode, NodeTest>()
  return (root) => {
    const known = tests.get(root) ?? resolveInDocument(test, kind, root, settings)
    tests.set(root, known)
    return known
  }
}

export function resolveNameTest(
  test: Omit<NameTest, 'type'>,
  kind: NodeKind,
  settings: Settings
): NodeTest {
  const {prefix, local, namespace: written} = splitName(test.name)
  if (written === xmlnsNamespace) {
    throw new XpathError('XQST0070', 'No name is in the namespace of `xmlns`', test)
  }
  let namespace = written
  if (written === undefined && prefix !== '*' && test.name !== '*') {
    namespace = prefix === '' ? usualNamespace(kind, settings) : namespaceOf(prefix, settings)
    if (prefix !== '' && namespace === undefined) throw unboundPrefix(prefix, test)
  }
  return {kind, local: local === '*' ? undefined : local, namespace}
}

/** What a name without a prefix is in. Outside `standard` mode that is any namespace, by default. */
function usualNamespace(kind: NodeKind, {namespaces, standard}: Settings): string | undefined {
  return (kind === 'element' ? namespaces.get('') : undefined) ?? (standard ? '' : undefined)
}

/** A prefix means what the document binds it to. Failing that, it may be part of a key. */
function resolveInDocument(
  test: NameTest,
  kind: NodeKind,
  root: XNode,
  settings: Settings
): NodeTest {
  const {prefix, local} = splitName(test.name)
  const namespace = declaredPrefixes(root).get(prefix)
  if (namespace !== undefined) return {kind, local: local === '*' ? undefined : local, namespace}
  const asKey = {kind, key: test.name}
  const uses =
    kind === 'attribute' ? root.below(kind, asKey) : root.axis('descendant-or-self', asKey)
  if (first(uses)) return asKey
  return resolveNameTest(test, kind, settings)
}
