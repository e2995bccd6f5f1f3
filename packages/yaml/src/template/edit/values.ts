import type {Member, Nodes, Splice} from '@redata/core'
import {isParent} from '@redata/core'
import {rangeOf} from '@redata/kit'
import {isCollection} from '../../reprint/syntax.ts'
import type {Entry} from '../entries.ts'
import {type Extent, within} from '../template.ts'
import type {Tools} from './tools.ts'

/** The splices that give an entry another value. `node` is that value in the changed tree. */
export function replaceValue(tools: Tools, old: Entry, printed: Entry, node: Nodes): Splice[] {
  const {template, guard, lines} = tools
  const {masked} = template
  const isScalar = !isCollection(old.value) && !masked.isBlockScalar(old.value)
  const isEmpty = old.value.start === old.value.end
  const extent = template.extentOf(old)
  const [output] = extent.outputs
  if (isParent(node)) guard.checkMovable(node, template.branches.at(old.start))
  if (output && isEmpty && tools.printed.entries.isBlock(printed.value))
    return [joinOutputs(tools, old, printed, extent)]
  if (output && isScalar)
    guard.refuse('Actions on the lines below write a part of this value', old, output)

  if (
    isScalar &&
    !isEmpty &&
    template.hasAsides({start: old.start, end: rangeOf(old.value).start})
  ) {
    if (
      tools.printed.entries.isBlock(printed.value) ||
      tools.printed.entries.isBlockScalar(printed.value)
    )
      guard.refuse('Actions stand between this value and its key', old)
    return [
      renameKey(tools, old.node, printed.node),
      replaceInPlace(tools, old.value, printed.value)
    ].flat()
  }
  const whole = isScalar && !isEmpty ? extent : guard.wholeExtent(old)
  const end =
    whole.end > old.end ? lines.endOfComments(whole.end, Infinity) : masked.lineEnd(old.end)
  guard.checkRemovable({start: old.start, end})
  const text = keepOutdents(tools, old, printed)
  return [{start: old.start, end, text}]
}

/** Replaces a node that keeps to its own range, as all do between brackets. */
export function replaceInPlace(tools: Tools, old: Nodes, printed: Nodes): Splice {
  const {template, guard, eol} = tools
  const {start, end} = rangeOf(old)
  guard.checkRemovable({start, end})
  const text = tools.printed.entries.text.slice(printed.start, printed.end)
  return {start, end, text: template.placeholders.show(text.replace(/\r\n?|\n/g, eol))}
}

/** The splice for a member's key, or none for any other node. */
export function renameKey(tools: Tools, old: Nodes, printed: Nodes, inFlow = false): Splice[] {
  if (old.type !== 'member') return []
  const from = tools.template.masked.syntax.keyOf(old, inFlow)
  const to = tools.printed.entries.syntax.keyOf(printed as Member, inFlow)
  return [replaceInPlace(tools, {...old, ...from}, {...printed, ...to})]
}

/** Adds the entries of a new collection to a key whose value only actions write. */
function joinOutputs(tools: Tools, old: Entry, printed: Entry, {outputs, end}: Extent): Splice {
  const {template, guard, lines, eol} = tools
  guard.checkJoinable(old, outputs)
  const {value} = printed
  const entries = isParent(value)
    ? value.children.map((_, index) => tools.printed.entries.of(value, index))
    : []
  const column = outputs[0]?.indent
  if (column === undefined || (column === old.column && value.type === 'object'))
    return guard.refuse(
      'The indent of what the actions below write cannot be told',
      old,
      outputs[0]
    )
  const branch = template.branches.at(old.start)
  const place = lines.placeAfter(end, column, branch) ?? lines.placeAfter(old.end, column, branch)
  if (place === undefined) return guard.refuse('There is no place for new entries here', old)
  const texts = entries.map((entry) => ' '.repeat(column) + tools.textOf(entry, column))
  return lines.insert(place, texts.join(eol))
}

/**
 * The text of a printed entry. In a block scalar, an action such as `{{ toYaml . | indent 4 }}` has
 * to stay left of the text, since it brings its own indent.
 */
function keepOutdents(tools: Tools, old: Entry, printed: Entry): string {
  const {template, guard} = tools
  const text = tools.textOf(printed)
  if (!template.masked.isBlockScalar(old.value)) return text
  const outputs = within(template.asides, old).filter(({role}) => role === 'output')
  const kept = new Map<string, string>()
  for (const {start, end} of outputs) {
    const indent = template.source.before(start)
    if (indent.trim() === '') kept.set(template.textOf({start, end}), indent)
  }
  if (!tools.printed.entries.isBlockScalar(printed.value)) {
    const lost = outputs.find((output) => text.includes(template.textOf(output)))
    if (lost)
      guard.refuse(
        'This text needs quotes, in which its lines of actions would not work',
        old,
        lost
      )
  }
  return text.replace(/^ +(\{.*)/gm, (line, action: string) => {
    const indent = kept.get(action)
    return indent === undefined ? line : indent + action
  })
}
