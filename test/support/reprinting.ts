import {expect, test} from 'vitest'
import {build, fromJs} from '../../packages/core/src/index.ts'

/** A handle on a node, for changing a tree the way that a plugin would. */
function handle(node, siblings, holder) {
  const adopt = (value) => (value?.type ? value : fromJs(value))
  return {
    node,
    holder,
    at(...steps) {
      return steps.reduce((place, step) => {
        const {children} = place.node
        const child =
          typeof step === 'number' ? children[step] : children.find(({name}) => name === step)
        return handle(child.type === 'member' ? child.children[0] : child, children, child)
      }, this)
    },
    set(value) {
      if (holder === node) siblings[siblings.indexOf(node)] = adopt(value)
      else holder.children[0] = adopt(value)
    },
    add: (name, value) => node.children.push(build.member(name, adopt(value))),
    push: (value) => node.children.push(adopt(value)),
    remove: () => siblings.splice(siblings.indexOf(holder), 1)[0]
  }
}

/** The text after a change, which gets a function from steps to a handle, and the tree. */
export function edited(format, text, change, options) {
  const tree = format.parse(text, options)
  const siblings = tree.children[0]?.children ?? []
  const top = siblings.find(({type}) => type === 'element') ?? siblings[0]
  change((...steps) => handle(top, siblings, top).at(...steps), tree)
  return format.stringify(tree, options)
}

/** Tests rows of: what is shown, the text before, the change, and the text after. CRLF too. */
export function testReprints(format, rows) {
  test.each(rows)('%s', (_, before, change, after) => {
    expect(edited(format, before, change)).toBe(after)
    if (!before.includes('\n')) return
    const crlf = (text) => text.replaceAll('\n', '\r\n')
    expect(edited(format, crlf(before), change)).toBe(crlf(after))
  })
}
