import type {EditContext, Format, Nodes, Root} from '@redata/core'
import {defineFormat} from '@redata/core'
import {chunked, copyTree, eachNode} from '@redata/kit'
import {definition} from '../../definition.ts'
import {collectionKeys} from '../../read/collection-keys.ts'
import {StreamReader} from '../../read/stream-reader.ts'
import {Entries} from '../entries.ts'
import {NewText} from '../new-text.ts'
import {mark} from '../placeholders.ts'
import {mapTexts, readMasked} from '../read/read-template.ts'
import type {Template} from '../template.ts'

/** What the YAML editor makes of the mask. The text of each changed entry is taken from it. */
export interface Printed {
  entries: Entries
  tree: Root
}

const maskFormat: Format = /* @__PURE__ */ createMaskFormat()

/** Has the YAML editor make all changes in the mask, so that new text follows the author's habits. */
export function printChanges(template: Template, context: EditContext): Printed {
  const quiet = {...context, warn() {}, note() {}}
  const {text} = template.masked
  const {yamlVersion = '1.2'} = context.options as {yamlVersion?: string}
  const {limits, indent} = context
  const options = {...limits, yamlVersion}
  const origin = {format: maskFormat.name, text, encoding: 'utf-8', bom: false, options}
  const tree = {...maskedCopy(template, quiet), origin}
  let printed: string
  try {
    printed = maskFormat.stringify(tree, {...limits, indent})
  } catch (error) {
    const {ruleId, reason} = error as {ruleId?: string; reason?: string}
    if (!ruleId || !reason) throw error
    // Its lines are those of the mask, so its place would mislead.
    return context.fail(ruleId, template.placeholders.show(reason))
  }
  return {entries: new Entries(printed), tree: readMasked(template, quiet, printed)}
}

/** The changed tree, with the mask's own text for each string, name and comment that is as it was. */
function maskedCopy(template: Template, context: EditContext): Root {
  const originals = byPlace(context.original)
  const masked = byPlace(readMasked(template, context))
  const newText = new NewText(template.placeholders, context)
  // In a file such as Ansible's, which is YAML before it is a template, all actions stand in quotes.
  const {text} = template.masked
  const inQuotes =
    template.asides.length === 0 && text.includes(mark) && !/(?:^|[:-] )[ \t]*\ufdd0/m.test(text)
  const tree = copyTree(context.tree)
  eachNode(tree, (node) => {
    const [old, hidden] = [originals.get(placeOf(node)), masked.get(placeOf(node))]
    if (old && hidden && textsOf(old).join('\0') === textsOf(node).join('\0')) {
      const texts = textsOf(hidden)
      mapTexts(node, (own) => texts.shift() ?? own)
      if (node.end === old.end) node.end = hidden.end
    } else {
      newText.hideActions(node, () => template.dialect, inQuotes)
    }
    if (node.type === 'string' && node.value.includes(mark)) node.spelling = undefined
  })
  return tree
}

function byPlace(tree: Root): Map<string, Nodes> {
  const nodes = new Map<string, Nodes>()
  eachNode(tree, (node) => nodes.set(placeOf(node), node))
  return nodes
}

function placeOf({type, start}: Nodes): string {
  return `${type} ${start}`
}

function textsOf(node: Nodes): string[] {
  const texts: string[] = []
  mapTexts(node, (text) => {
    texts.push(text)
    return text
  })
  return texts
}

/** YAML in which a key may repeat. */
function createMaskFormat(): Format {
  return defineFormat({
    ...definition,
    reader(out, context) {
      const reader = new StreamReader(out, context, collectionKeys, undefined, true)
      return chunked((...chunk) => reader.read(...chunk))
    }
  })
}
