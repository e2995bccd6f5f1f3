import type {Argument, Binary, Expression, MapEntry, Path, Span} from './ast.ts'
import {equivalents} from './hints.ts'
import {takesAnyNode} from './steps.ts'

/** Something that is valid XPath, but hardly what its author meant. */
export interface Pitfall {
  ruleId: string
  reason: string
  place: Span
}

/** The first pitfall of each kind in an expression. */
export function findPitfalls(tree: Expression): Pitfall[] {
  const found = new Map<string, Pitfall>()
  const pending: Array<Argument | MapEntry> = [tree]
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const pitfall of pitfallsAt(node)) {
      if (!found.has(pitfall.ruleId)) found.set(pitfall.ruleId, pitfall)
    }
    for (const child of 'children' in node ? node.children.toReversed() : []) pending.push(child)
  }
  return [...found.values()]
}

function pitfallsAt(node: Argument | MapEntry): Pitfall[] {
  if (node.type === 'step') return node.children.flatMap(checkPredicate)
  if (node.type === 'filter') return checkPredicate(node.children[1])
  if (node.type === 'binary') return [...checkUnion(node), ...checkNull(node)]
  return node.type === 'path' ? checkSteps(node) : []
}

function checkPredicate(place: Expression): Pitfall[] {
  const ruleId = 'no-such-position'
  if (place.type === 'numberLiteral' && Number(place.value) === 0) {
    return [
      {ruleId, reason: 'Positions count from 1, so `[0]` selects nothing; write `[1]`', place}
    ]
  }
  if (place.type === 'stringLiteral') {
    const reason = 'A string in brackets is always true; for a key, write `a/"key"`'
    return [{ruleId: 'string-as-predicate', reason, place}]
  }
  if (
    place.type === 'unary' &&
    place.operator === '-' &&
    place.children[0].type === 'numberLiteral'
  ) {
    return [{ruleId, reason: 'A negative position selects nothing; the last is `[last()]`', place}]
  }
  return []
}

function checkUnion({operator, children: [left, place]}: Binary): Pitfall[] {
  if (operator !== '|' || left.type !== 'path' || !left.absolute) return []
  const test = place.type === 'step' ? place.test : undefined
  const equivalent = test?.type === 'nameTest' && equivalents.get(test.name)
  if (!equivalent) return []
  return [
    {ruleId: 'union-as-pipe', reason: `\`|\` joins nodes and is no pipe; use ${equivalent}`, place}
  ]
}

function checkNull({operator, children: [, place]}: Binary): Pitfall[] {
  const test = place.type === 'step' && place.axis === 'child' ? place.test : undefined
  const isNull = test?.type === 'nameTest' && test.name === 'null'
  if (!isNull || !['=', '!=', 'eq', 'ne', 'is'].includes(operator)) return []
  const reason = '`null` is a name here, and a null has no value to compare; write `empty(data(a))`'
  return [{ruleId: 'null-as-name', reason, place}]
}

function checkSteps({absolute, children}: Path): Pitfall[] {
  return children.flatMap((place, index) => {
    if (place.type === 'numberLiteral' && (absolute || index > 0)) {
      const position = Number(place.value) === 0 ? '1' : place.value
      const remedy = takesAnyNode(children[index - 1], 'descendant-or-self')
        ? `for a default, write \`(a, ${place.value})[1]\``
        : `write \`"${place.value}"\` for a key, or \`[${position}]\` for a position`
      return [
        {ruleId: 'number-as-step', reason: `A number after \`/\` gives itself; ${remedy}`, place}
      ]
    }
    const next = children[index + 1]
    const isAttribute = place.type === 'step' && place.axis === 'attribute'
    if (!isAttribute || next?.type !== 'step' || next.axis !== 'child') return []
    const reason =
      'An attribute has no children, so this selects nothing; put a key with `@` in quotes, as in `"@types/node"`'
    return [{ruleId: 'child-of-attribute', reason, place: {start: place.start, end: next.end}}]
  })
}
