import {isNcName, quote} from '@redata/core/internal'
import {fail} from '../model/error.ts'
import type * as Ast from './ast.ts'
import {chains, level, levelOf} from './precedence.ts'
import {printItemType, printType} from './print-types.ts'
import {impliedAxis, takesAnyNode} from './steps.ts'

/** The text of an expression, with the parentheses that its shape needs. */
export function print(node: Ast.Expression): string {
  return node.type === 'list' && node.children.length > 1 ? printAll(node.children) : printOne(node)
}

function printAll(nodes: readonly Ast.Argument[]): string {
  return nodes.map((node) => (node.type === 'placeholder' ? '?' : printOne(node))).join(', ')
}

/** Prints an operand, in parentheses if it binds less tightly than `lowest`. */
function printAt(node: Ast.Expression, lowest: number): string {
  const text = printOne(node)
  // A lone slash would take an operator after it for a step.
  return levelOf(node) < lowest || text === '/' ? `(${text})` : text
}

function printOne(node: Ast.Expression): string {
  switch (node.type) {
    case 'stringLiteral':
      return printString(node.value)
    case 'numberLiteral':
      return node.value
    case 'variable':
      return `$${node.name}`
    case 'contextItem':
      return '.'
    case 'list':
      return `(${printAll(node.children)})`
    case 'path':
      return printPath(node)
    case 'step':
      return printStep(node, false)
    case 'filter':
      return `${printAt(node.children[0], level.postfix)}[${print(node.children[1])}]`
    case 'lookup':
      return `${printAt(node.children[0], level.postfix)}?${printKey(node.children[1])}`
    case 'call':
      return printCall(node.name, node.children, node.arrow)
    case 'dynamicCall': {
      const [callee, ...args] = node.children
      const isPlain = !node.arrow || callee.type === 'variable' || callee.type === 'list'
      const text = isPlain ? printAt(callee, level.postfix) : `(${print(callee)})`
      return printCall(text, args, node.arrow)
    }
    case 'functionReference':
      return `${node.name}#${node.arity}`
    case 'inlineFunction': {
      const parameters = node.parameters.map(({name, as}) => `$${name}${printDeclared(as)}`)
      const signature = `(${parameters.join(', ')})${printDeclared(node.result)}`
      return `function${signature} {${print(node.children[0])}}`
    }
    case 'mapConstructor':
      return `map {${node.children.map(printEntry).join(', ')}}`
    case 'arrayConstructor':
      return node.curly ? `array {${printAll(node.children)}}` : `[${printAll(node.children)}]`
    case 'unary':
      return node.operator + printAt(node.children[0], level.unary)
    case 'binary':
      return printBinary(node)
    case 'typeOperation': {
      const operand = printAt(node.children[0], levelOf(node) + 1)
      return `${operand} ${node.operator} ${printType(node.target)}`
    }
    case 'binding':
      return printBinding(node)
    case 'conditional': {
      const [condition, then, otherwise] = node.children
      const branches = `then ${printAt(then, level.single)} else ${printAt(otherwise, level.single)}`
      return `if (${print(condition)}) ${branches}`
    }
    default: {
      const {type} = node as {type: unknown}
      return fail('invalid-tree', `Expected a node of an expression, found ${quote(String(type))}`)
    }
  }
}

function printString(value: string): string {
  return `"${value.replaceAll('"', '""')}"`
}

function printPath({absolute, children}: Ast.Path): string {
  let wasAbbreviated = false
  const steps = children.map((child, index) => {
    const isInner = (absolute || index > 0) && index < children.length - 1
    wasAbbreviated = isInner && !wasAbbreviated && takesAnyNode(child, 'descendant-or-self')
    if (wasAbbreviated) return ''
    return child.type === 'step' ? printStep(child, true) : printAt(child, level.step)
  })
  return (absolute ? '/' : '') + steps.join('/')
}

function printStep(step: Ast.Step, isInPath: boolean): string {
  const {axis, test} = step
  const predicates = step.children.map((predicate) => `[${print(predicate)}]`).join('')
  if (takesAnyNode({...step, children: []}, 'parent')) return `..${predicates}`
  const isImplied = axis === impliedAxis(test) && (isInPath || test.type !== 'keyTest')
  const prefix = isImplied ? '' : axis === 'attribute' ? '@' : `${axis}::`
  return prefix + printTest(test) + predicates
}

function printTest(test: Ast.Step['test']): string {
  if (test.type === 'nameTest') return test.name
  return test.type === 'keyTest' ? printString(test.key) : printItemType(test)
}

function printKey(key: Ast.Expression | undefined): string {
  if (!key) return '*'
  if (key.type === 'stringLiteral' && isNcName(key.value)) return key.value
  if (key.type === 'numberLiteral' && /^\d+$/.test(key.value)) return key.value
  return key.type === 'list' ? printOne(key) : `(${print(key)})`
}

function printCall(callee: string, args: readonly Ast.Argument[], arrow: boolean): string {
  const [subject, ...rest] = args
  if (!arrow || !subject || subject.type === 'placeholder') return `${callee}(${printAll(args)})`
  return `${printAt(subject, level.arrow)} => ${callee}(${printAll(rest)})`
}

function printDeclared(type: Ast.TypeSyntax | undefined): string {
  return type ? ` as ${printType(type)}` : ''
}

function printEntry({children: [key, value]}: Ast.MapEntry): string {
  return `${printOne(key)}: ${printOne(value)}`
}

function printBinary(node: Ast.Binary): string {
  const {operator} = node
  const [left, right] = node.children
  const at = levelOf(node)
  const text = printAt(left, chains(at) ? at : at + 1)
  // After a type, these would be read as saying how many items it has.
  const isMark = operator === '+' || operator === '*'
  const safe = isMark && endsInType(left) && levelOf(left) >= at ? `(${text})` : text
  return `${safe} ${operator} ${printAt(right, at + 1)}`
}

function endsInType(node: Ast.Expression): boolean {
  if (node.type === 'binary') return endsInType(node.children[1])
  return (
    node.type === 'typeOperation' && !node.operator.startsWith('cast') && !node.target.occurrence
  )
}

function printBinding({keyword, name, children: [source, body]}: Ast.Binding): string {
  const binder = keyword === 'let' ? ':=' : 'in'
  const joiner = keyword === 'for' || keyword === 'let' ? 'return' : 'satisfies'
  const head = `${keyword} $${name} ${binder} ${printAt(source, level.single)}`
  return `${head} ${joiner} ${printAt(body, level.single)}`
}
