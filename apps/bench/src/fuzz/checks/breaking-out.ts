import {
  type ArrayNode,
  build,
  type Declaration,
  type Doctype,
  type Element,
  type Member,
  type Nodes,
  type ObjectNode,
  type Root
} from '@redata/core'
import {walk} from '@redata/core/internal'
import {builtin} from 'redata/internal'
import type {Random} from '../../edits/random.ts'
import {assertSame, checkMessage, outcomeOf} from './outcome.ts'

/** Puts a text somewhere in a tree that was read from one of `valueSources` or `markupSources`. */
type Planting<Top> = (top: Top, text: string, tree: Root) => unknown

const valueSources = {
  json: ['{"a": "x", "b": ["y"]}', '{\n  "a": "x", // c\n  "b": [\n    "y"\n  ]\n}'],
  jsonc: ['{/* c */ "a": "x", "b": ["y"]}'],
  jsonl: ['{"a":"x","b":["y"]}\n'],
  yaml: ['a: x # c\nb:\n- y\n', "{a: 'x', b: [y]}", '"a": |\n  x\nb:\n  - >-\n    y\n']
}
const markupSources = {
  xml: ['<r k="v">t</r>', "<r k='v'><![CDATA[t]]></r>", '<r k="v">\n <a/>\n</r>']
}

const first = (top: ObjectNode): Member => top.children[0] as Member
const list = (top: ObjectNode): ArrayNode => top.children[1]?.children[0] as ArrayNode
const change = (node: Nodes | undefined, fields: object): unknown =>
  Object.assign(node ?? {}, fields)

const inValues: Record<string, Planting<ObjectNode>> = {
  key: (top, name) => change(first(top), {name}),
  newMember: (top, text) => top.children.push(build.member(text, build.string(text))),
  value: (top, value) => change(first(top).children[0], {value}),
  entry: (top, value) => change(list(top).children[0], {value}),
  number: (top, value) => list(top).children.push({type: 'number', value}),
  tag: (top, tag) => change(first(top).children[0], {tag}),
  localTag: (top, text) => change(list(top), {tag: `!${text}`}),
  anchor: (top, anchor) => change(first(top).children[0], {anchor}),
  alias: (top, anchor) => list(top).children.push({...build.null(), anchor}, build.alias(anchor)),
  comments(top, text, tree) {
    for (const node of [
      tree,
      tree.children[0],
      top,
      first(top),
      list(top),
      list(top).children[0]
    ]) {
      const some = (): Nodes[] => [build.comment(text)]
      change(node, {comments: {before: some(), after: some(), inside: some()}})
    }
  }
}

const inProlog =
  (make: (text: string) => Doctype | Declaration): Planting<Element> =>
  (_, text, tree) =>
    tree.children[0]?.children.unshift(make(text))

const inMarkup: Record<string, Planting<Element>> = {
  name: (top, name) => change(top, {name}),
  namespace: (top, namespace) => top.children.push({...build.element('n'), namespace}),
  attributeName: (top, name) => change(top.attributes[0], {name}),
  attributeValue: (top, value) => change(top.attributes[0], {value}),
  text: (top, value) => change(top.children[0], {value}),
  texts: (top, text) => top.children.push(...[...text].map(build.text)),
  cdata: (top, value) => top.children.push({type: 'text', value, cdata: true}),
  comment: (top, text) => top.children.push(build.comment(text)),
  target: (top, text) => top.children.push(build.instruction(text)),
  instruction: (top, text) => top.children.push(build.instruction('pi', text)),
  doctype: inProlog((name) => ({type: 'doctype', name, value: ''})),
  subset: inProlog((value) => ({type: 'doctype', name: 'd', value})),
  systemId: inProlog((systemId) => ({type: 'doctype', name: 'r', value: '', systemId})),
  publicId: inProlog((publicId) => ({
    type: 'doctype',
    name: 'r',
    value: '',
    publicId,
    systemId: 's'
  })),
  version: inProlog((version) => ({type: 'declaration', version})),
  encoding: inProlog((encoding) => ({type: 'declaration', version: '1.0', encoding}))
}

/** Wherever a text is put in a tree, every writer refuses it or keeps it in its place. */
export function checkBreakingOut(text: string, random: Random): void {
  const isMarkup = random.below(2) === 0
  const [name, sources] = random.pick(Object.entries(isMarkup ? markupSources : valueSources))
  const from = builtin.format(name, 'from')
  const tree = from.parse(random.pick(sources))
  const [place, plant] = random.pick(
    Object.entries<Planting<never>>(isMarkup ? inMarkup : inValues)
  )
  plant(tree.children[0]?.children[0] as never, text, tree)

  for (const to of builtin.formats.filter(({definition}) => definition.writer)) {
    const options = {reformat: random.below(2) === 0, indent: random.pick([0, 2])}
    const mapping = random.pick(builtin.mappings)
    const {result} = outcomeOf(() =>
      to.stringify(tree, {...options, mapping, onMessage: checkMessage})
    )
    if (result === undefined) continue
    const again = outcomeOf(() => to.parse(result)).result
    const kind = `A ${place} breaks out of ${to.name}`
    if (!again) throw new Error(`${kind}\n${result}`)
    if (to.vocabulary === from.vocabulary && to.definition.typed !== false)
      assertSame(contentOf(again, place === 'subset'), contentOf(tree), kind)
  }
}

/** The names and data of a tree, without what a writer may drop, add or lay out anew. */
function contentOf(tree: Root, hasDefaults = false): string {
  const parts: string[] = []
  function add(node: Nodes): void {
    if (node.type === 'member' || node.type === 'element') parts.push(`(${node.name})`)
    if (node.type === 'string' || node.type === 'number') parts.push(`(${node.value})`)
    if (node.type === 'null' || node.type === 'alias') parts.push('(null)')
    if (node.type === 'text') parts.push(node.value.replace(/[ \t\r\n]/g, ''))
    for (const {name, value, start} of node.type === 'element' ? node.attributes : []) {
      // An ATTLIST in a subset rightly gives defaults, which have no place in the text.
      const isDefault = hasDefaults && start === undefined
      if (!name.startsWith('xmlns') && !isDefault) parts.push(`(${name}=${value})`)
    }
  }
  walk(tree, {open: add, leaf: add, close() {}})
  return parts.join('')
}
