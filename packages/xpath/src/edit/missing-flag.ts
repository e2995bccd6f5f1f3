import type {Element} from '@redata/core'
import {localNameOf} from '@redata/core/internal'
import {isStructure} from '../nodes/string-value.ts'
import type {NodeView} from '../nodes/view.ts'
import type {TextEdit} from './types.ts'
import {workspaceOf} from './workspace.ts'

/** What the text of each flag looks like. `{{` starts a template, which is text. */
const looks = [
  ['xml', /^\s*<[^\s<>/][^<>]*>(?:.*>)?\s*$/s],
  ['json', /^\s*(?:\{\s*(?:".*)?\}|\[.*\])\s*$/s],
  ['yaml', /^\s*(?:\{(?![{%]).*:.*\}\s*$|(?:- )?[\w.-]+: )/s]
] as const

/** Warns when the command's VALUE looks like the objects or elements around it, but is only text. */
export function warnOfMissingFlag({op, text}: TextEdit, model: NodeView): void {
  const [flag] = looks.find(([, pattern]) => pattern.test(text)) ?? []
  if (!flag) return
  const isAmongElements =
    flag === 'xml' &&
    model.content.type === 'element' &&
    (op === 'add' || /[^\s<>/]+/.exec(text)?.[0].split(':').at(-1) === localNameOf(model.key))
  if (!isAmongElements && !isStructure(model) && !hasStructureBeside(model)) return
  const reason = `The value looks like ${flag.toUpperCase()}, but is written as text; use \`--${flag}\` to read it, or \`--string\` to keep it as text`
  workspaceOf(model).context.warn('value-as-text', reason, model.slot)
}

/** The first entry of a list stands for the rest. Attributes make an element an object. */
function hasStructureBeside({outer, content}: NodeView): boolean {
  if (content.type === 'element') return isAllAttributes(content)
  const first = outer?.content.type === 'array' ? outer.slots[0] : undefined
  return outer !== undefined && first !== undefined && isStructure(outer.at(0, first))
}

function isAllAttributes({attributes, children}: Element): boolean {
  return attributes.length > 0 && children.length === 0
}
