import type {Context} from '@redata/core'
import {differences} from '../compare/differences.ts'
import {groupBy} from '../group.ts'
import type {Outline} from '../outline/outline.ts'
import {pointerStep} from '../pointer.ts'
import {keyOfElement} from '../view.ts'
import type {Content} from './content.ts'

/** The content that the element at an address has to be given. */
export interface Arrangement {
  document: number
  pointer: string
  content: Content
}

/** Finds what is left to do to a list of documents whose compact view is already that of `wanted`. */
export function arrangements(patched: Outline, wanted: Outline, context: Context): Arrangement[] {
  return wanted.children.flatMap((top, document) => {
    const found: Arrangement[] = []
    const pending = [{has: patched.children[document] as Outline, wants: top, pointer: ''}]
    for (const {has, wants, pointer} of pending) {
      const content = contentOf(wants)
      if (JSON.stringify(content) !== JSON.stringify(contentOf(has))) {
        found.push({document, pointer, content})
      }
      if (instructionsOf(has) !== instructionsOf(wants)) {
        const reason = 'Processing instructions differ here, which JSON Patch cannot say'
        context.warn('instruction-not-patched', reason, wants.node)
      }
      const groups = groupBy(has.children, ({node}) => keyOfElement(node))
      for (const [key, group] of groupBy(wants.children, ({node}) => keyOfElement(node))) {
        for (const [index, child] of group.entries()) {
          const partner = groups.get(key)?.[index]
          if (!partner || isSettled(partner, child)) continue
          const step = pointerStep(key) + (group.length > 1 ? pointerStep(index) : '')
          pending.push({has: partner, wants: child, pointer: pointer + step})
        }
      }
    }
    return found
  })
}

function isSettled(has: Outline, wants: Outline): boolean {
  return has.hash === wants.hash && differences(has, wants).length === 0
}

function contentOf({children}: Outline): Content {
  const content: Content = []
  for (const {node} of children) {
    const key = keyOfElement(node)
    const last = content.at(-1)
    if (node.type === 'text')
      content.push(typeof last === 'string' ? content.pop() + node.value : node.value)
    else if (typeof last === 'object' && last[0] === key) last[1]++
    else if (key !== undefined) content.push([key, 1])
  }
  return content
}

/** Each instruction, with its place among the other children. */
function instructionsOf({children}: Outline): string {
  return children
    .map(({node}, index) =>
      node.type === 'instruction' ? `${index} ${node.name} ${node.value}?>` : ''
    )
    .join('')
}
