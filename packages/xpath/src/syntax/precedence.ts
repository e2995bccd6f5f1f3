import type {BinaryOperator, Expression, TypeOperation} from './ast.ts'

/** How tightly each kind of expression binds. */
export const level = {
  single: 0,
  or: 1,
  and: 2,
  comparison: 3,
  concat: 4,
  range: 5,
  sum: 6,
  product: 7,
  union: 8,
  intersect: 9,
  instance: 10,
  treat: 11,
  castable: 12,
  cast: 13,
  arrow: 14,
  unary: 15,
  map: 16,
  path: 17,
  step: 18,
  postfix: 19
} as const

export type Operator = BinaryOperator | TypeOperation['operator'] | '=>'

export const operatorLevels: Readonly<Record<Operator, number>> = {
  or: level.or,
  and: level.and,
  '=': level.comparison,
  '!=': level.comparison,
  '<': level.comparison,
  '<=': level.comparison,
  '>': level.comparison,
  '>=': level.comparison,
  eq: level.comparison,
  ne: level.comparison,
  lt: level.comparison,
  le: level.comparison,
  gt: level.comparison,
  ge: level.comparison,
  is: level.comparison,
  '<<': level.comparison,
  '>>': level.comparison,
  '||': level.concat,
  to: level.range,
  '+': level.sum,
  '-': level.sum,
  '*': level.product,
  div: level.product,
  idiv: level.product,
  mod: level.product,
  '|': level.union,
  union: level.union,
  intersect: level.intersect,
  except: level.intersect,
  'instance of': level.instance,
  'treat as': level.treat,
  'castable as': level.castable,
  'cast as': level.cast,
  '=>': level.arrow,
  '!': level.map
}

/** Whether the operators of a level may follow one another without parentheses. */
export function chains(at: number): boolean {
  return at !== level.comparison && at !== level.range && (at < level.instance || at > level.cast)
}

export function levelOf(node: Expression): number {
  switch (node.type) {
    case 'binding':
    case 'conditional':
      return level.single
    case 'binary':
    case 'typeOperation':
      return operatorLevels[node.operator]
    case 'call':
    case 'dynamicCall':
      return node.arrow ? level.arrow : level.postfix
    case 'unary':
    case 'path':
    case 'step':
      return level[node.type]
    default:
      return level.postfix
  }
}
