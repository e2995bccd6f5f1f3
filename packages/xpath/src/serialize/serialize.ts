import {atomicToString} from '../atomic/to-string.ts'
import {describeItem} from '../model/describe.ts'
import {fail} from '../model/error.ts'
import type {XNode} from '../model/node.ts'
import {type Sequence, toArray, type XItem} from '../model/sequence.ts'
import {flatten} from '../sequences/nested.ts'
import {serializeAdaptive} from './adaptive.ts'
import {serializeJson} from './json.ts'
import {MarkupSerializer} from './markup.ts'
import type {Parameters} from './parameters.ts'

/** `fn:serialize`. */
export function serialize(sequence: Sequence, parameters: Parameters, standard: boolean): string {
  const text = byMethod(sequence, parameters, standard)
  return parameters.normalization ? text.normalize(parameters.normalization) : text
}

function byMethod(sequence: Sequence, parameters: Parameters, standard: boolean): string {
  if (parameters.method === 'json') {
    const forNodes = {...parameters, method: parameters.nodeMethod, declaration: ''}
    return serializeJson(sequence, parameters, standard, (node) => asDocument([node], forNodes))
  }
  if (parameters.method !== 'adaptive') return asDocument(sequence, parameters)
  const forNodes: Parameters = {...parameters, method: 'xml'}
  const spellNode = (node: XNode): string =>
    isAttached(node) ? spellAttached(node, forNodes) : asDocument([node], forNodes)
  return toArray(sequence)
    .map((item) => serializeAdaptive(item, spellNode))
    .join(parameters.itemSeparator ?? '\n')
}

/** The methods that first make one document of all the items. */
function asDocument(sequence: Sequence, parameters: Parameters): string {
  const {method, itemSeparator, characterMap} = parameters
  const markup = method === 'text' ? undefined : new MarkupSerializer(parameters)
  const spellText = (text: string): string =>
    markup?.text(text) ?? Array.from(text, (each) => characterMap.get(each) ?? each).join('')

  let text = method === 'xml' || method === 'xhtml' ? parameters.declaration : ''
  let previous: XItem | undefined
  for (const item of flatten(sequence)) {
    const areValues = previous?.kind === 'atomic' && item.kind === 'atomic'
    if (previous) text += spellText(itemSeparator ?? (areValues ? ' ' : ''))
    previous = item
    if (item.kind === 'atomic') text += spellText(atomicToString(item))
    else if (item.kind !== 'node' || isAttached(item)) failItem(item, method)
    else text += markup ? markup.node(item) : spellText(textIn(item))
  }
  return text
}

function isAttached({nodeKind}: XNode): boolean {
  return nodeKind === 'attribute' || nodeKind === 'namespace'
}

function spellAttached(node: XNode, parameters: Parameters): string {
  const name =
    node.nodeKind === 'attribute' ? node.name : ['xmlns', node.name].filter(Boolean).join(':')
  return new MarkupSerializer(parameters).attribute(name, node.stringValue())
}

function textIn(node: XNode): string {
  const {nodeKind} = node
  return nodeKind === 'comment' || nodeKind === 'processing-instruction' ? '' : node.stringValue()
}

function failItem(item: XItem, method: string): never {
  const remedy = `use \`map {'method': '${item.kind === 'map' ? 'json' : 'adaptive'}'}\``
  fail('SENR0001', `The method \`${method}\` cannot write ${describeItem(item)}; ${remedy}`)
}
