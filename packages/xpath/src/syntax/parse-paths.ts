import {quote} from '@redata/core/internal'
import type {Axis} from '../model/node.ts'
import type {Expression, Span, Step} from './ast.ts'
import {suggestion} from './hints.ts'
import {parsePostfix, parsePredicate, seesNamedPrimary} from './parse-primaries.ts'
import {parseKindTest, seesKindTest} from './parse-types.ts'
import type {Scanner} from './scanner.ts'
import {impliedAxis} from './steps.ts'

const axes: readonly Axis[] = [
  'child',
  'descendant',
  'descendant-or-self',
  'attribute',
  'namespace',
  'self',
  'following',
  'following-sibling',
  'parent',
  'ancestor',
  'ancestor-or-self',
  'preceding',
  'preceding-sibling'
]

const startOfStep = /[*@.$("'\d?[]/y

export function parsePath(scanner: Scanner): Expression {
  const start = scanner.at
  const absolute = scanner.sees('/')
  const children: Expression[] = []
  if (!absolute) {
    const head = parseStep(scanner, false)
    if (!scanner.sees('/')) return head
    children.push(scanner.standard ? head : (asQuotedStep(head) ?? head))
  }
  while (scanner.sees('/')) {
    const slash = scanner.at
    if (scanner.eat('//')) children.push(anyNodeStep('descendant-or-self', scanner.span(slash)))
    else scanner.take(1)
    if (children.length === 0 && !scanner.word() && !scanner.match(startOfStep)) break
    children.push(parseStep(scanner, true))
  }
  return {type: 'path', absolute, children, ...scanner.span(start)}
}

/** A string before a slash could only be an error, so it is a key too. */
function asQuotedStep(node: Expression): Step | undefined {
  const {start, end} = node
  if (node.type === 'stringLiteral') {
    const test = {type: 'keyTest', key: node.value, start, end} as const
    return {type: 'step', axis: 'child', test, children: [], start, end}
  }
  if (node.type !== 'filter') return undefined
  const [base, predicate] = node.children
  const step = asQuotedStep(base)
  return step && {...step, children: [...step.children, predicate], end}
}

function parseStep(scanner: Scanner, afterSlash: boolean): Expression {
  const start = scanner.at
  const step = parseAxisAndTest(scanner, afterSlash)
  if (!step) return parsePostfix(scanner)
  const children: Expression[] = []
  while (scanner.sees('[')) children.push(parsePredicate(scanner))
  return {type: 'step', axis: step.axis, test: step.test, children, ...scanner.span(start)}
}

function parseAxisAndTest(
  scanner: Scanner,
  afterSlash: boolean
): Pick<Step, 'axis' | 'test'> | undefined {
  const start = scanner.at
  if (scanner.eat('..')) return anyNodeStep('parent', scanner.span(start))
  const axis = parseAxis(scanner)
  const isQuoted = afterSlash && !scanner.standard && scanner.seesString()
  if (!axis && !isQuoted && (!scanner.name(true) || seesNamedPrimary(scanner))) return undefined
  const test = parseTest(scanner)
  return {axis: axis ?? impliedAxis(test), test}
}

function parseAxis(scanner: Scanner): Axis | undefined {
  if (scanner.eat('@')) return 'attribute'
  const word = scanner.word()
  if (!word || !scanner.seesAfter(word.length, '::')) return undefined
  const axis = axes.find((each) => each === word)
  if (!axis) scanner.fail(`There is no axis ${quote(word)}${suggestion(word, axes)}`)
  scanner.take(word.length)
  scanner.expect('::')
  return axis
}

function parseTest(scanner: Scanner): Step['test'] {
  const start = scanner.at
  if (seesKindTest(scanner)) return parseKindTest(scanner)
  if (!scanner.standard && scanner.seesString()) {
    return {type: 'keyTest', key: scanner.takeString(), ...scanner.span(start)}
  }
  const name = scanner.take(scanner.name(true).length || scanner.unexpected('a name or `*`'))
  return {type: 'nameTest', name, ...scanner.span(start)}
}

function anyNodeStep(axis: Axis, span: Span): Step {
  const test = {type: 'kindTest', keyword: 'node', ...span} as const
  return {type: 'step', axis, test, children: [], ...span}
}
