/** A persistent AA tree with strings for keys: adding to one leaves it as it was. */
export type SearchTree<Value> = Branch<Value> | undefined

interface Branch<Value> {
  readonly key: string
  readonly value: Value
  readonly level: number
  readonly left: SearchTree<Value>
  readonly right: SearchTree<Value>
}

type Compare = (left: string, right: string) => number

export function lookUp<Value>(
  tree: SearchTree<Value>,
  key: string,
  compare: Compare
): Value | undefined {
  let branch = tree
  while (branch) {
    const order = compare(key, branch.key)
    if (order === 0) return branch.value
    branch = order < 0 ? branch.left : branch.right
  }
  return undefined
}

export function insert<Value>(
  tree: SearchTree<Value>,
  key: string,
  value: Value,
  compare: Compare
): Branch<Value> {
  if (!tree) return {key, value, level: 1, left: undefined, right: undefined}
  const order = compare(key, tree.key)
  if (order === 0) return {...tree, value}
  const left = order < 0 ? insert(tree.left, key, value, compare) : tree.left
  const right = order > 0 ? insert(tree.right, key, value, compare) : tree.right
  return split(skew(rebuild(tree, left, right)))
}

export function eachValue<Value>(tree: SearchTree<Value>, visit: (value: Value) => void): void {
  if (!tree) return
  eachValue(tree.left, visit)
  visit(tree.value)
  eachValue(tree.right, visit)
}

/** Turns a link to the left within one level into a link to the right. */
function skew<Value>(branch: Branch<Value>): Branch<Value> {
  const {left, right, level} = branch
  if (left?.level !== level) return branch
  return rebuild(left, left.left, rebuild(branch, left.right, right))
}

/** Lifts the middle one of three branches in a row on one level. */
function split<Value>(branch: Branch<Value>): Branch<Value> {
  const {left, right, level} = branch
  if (right?.right?.level !== level) return branch
  return rebuild(right, rebuild(branch, left, right.left), right.right, level + 1)
}

function rebuild<Value>(
  branch: Branch<Value>,
  left: SearchTree<Value>,
  right: SearchTree<Value>,
  level: number = branch.level
): Branch<Value> {
  return {key: branch.key, value: branch.value, level, left, right}
}
