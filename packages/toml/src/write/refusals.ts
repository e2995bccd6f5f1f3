import type {Context, Nodes, ObjectNode, Root} from '@redata/core'
import {isParent} from '@redata/core'
import {quote, walk} from '@redata/kit'
import {isHugeInteger} from '../read/literals.ts'

/** Gives the top table of a tree, and fails, with the path, at whatever TOML cannot hold. */
export function checkedTable(tree: Root, context: Context): ObjectNode {
  const [document, second] = tree.children
  if (second) {
    const reason = 'TOML holds one document, and this is a second; put them into one table'
    context.fail('several-documents', reason, second)
  }
  const top = document?.children[0]
  if (top?.type !== 'object') {
    const reason = `The top of a TOML file is a table, and cannot be ${describe(top)}; put the value under a key`
    return context.fail('not-a-table', reason, top)
  }

  const open: Array<{node: Nodes; count: number; names?: Set<string>}> = []
  function enter(node: Nodes): void {
    const parent = open.at(-1)
    if (parent) parent.count++
    if (isParent(node)) open.push({node, count: 0})
    let fault = faultOf(node)
    if (parent && node.type === 'member') {
      parent.names ??= new Set()
      if (parent.names.has(node.name)) fault = ['duplicate-key', 'a repeated key', 'remove one']
      parent.names.add(node.name)
    }
    if (!fault) return
    const [ruleId, what, remedy] = fault
    const steps = open.flatMap<string | number>(({node: each, count}) =>
      each.type === 'member' ? [each.name] : each.type === 'array' ? [count - 1] : []
    )
    const reason = `TOML cannot hold ${what}, at ${quote(`/${steps.join('/')}`)}; ${remedy}`
    context.fail(ruleId, reason, node)
  }
  walk(top, {open: enter, leaf: enter, close: () => void open.pop()})
  return top
}

type Fault = [ruleId: string, what: string, remedy: string]

function faultOf(node: Nodes): Fault | undefined {
  switch (node.type) {
    case 'object':
    case 'array':
    case 'boolean':
      return undefined
    case 'member':
    case 'string':
      if ((node.type === 'member' ? node.name : node.value).isWellFormed()) return undefined
      return ['lone-surrogate', 'half of a surrogate pair', 'mend the text']
    case 'number':
      if (!isHugeInteger(node.value)) return undefined
      return ['integer-too-large', 'an integer beyond 64 bits', 'make it a string']
    case 'null':
      return ['null-value', 'null', 'delete it, or give it a value']
    default:
      return ['unknown-node', `a node of type ${quote(node.type)}`, 'make it a plain value']
  }
}

function describe(node: Nodes | undefined): string {
  if (!node) return 'missing'
  return node.type === 'null' ? 'null' : `${/^[aeiou]/.test(node.type) ? 'an' : 'a'} ${node.type}`
}
