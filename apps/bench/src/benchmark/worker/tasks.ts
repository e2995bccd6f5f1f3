// The library calls that are timed. Each imports only its own library, before the clock starts.
import type {Root} from '@redata/core'
import type {TNode} from 'txml/txml'
import {dearLinesQuery} from '../inputs/views.ts'

/** The timed part. It returns the untimed part, which turns its result into a plain answer. */
export type Call = () => () => unknown

type Task = (texts: string[]) => Promise<Call>

export const tasks = {
  fromJson: async (texts) => ourReading(texts, (await import('@redata/json')).fromJson),
  fromXml: async (texts) => ourReading(texts, (await import('@redata/xml')).fromXml),
  fromToml: async (texts) => ourReading(texts, (await import('@redata/toml')).fromToml),
  fromYaml: async (texts) => ourReading(texts, (await import('@redata/yaml')).fromYaml),
  'load (TOML)': async (texts) => reading(texts, (await import('@redata/toml')).load),
  'load (YAML)': async (texts) => reading(texts, (await import('@redata/yaml')).load),

  'JSON.parse': async (texts) => reading(texts, JSON.parse),
  async 'jsonc-parser'(texts) {
    const {parseTree, getNodeValue} = await import('jsonc-parser')
    return reading(texts, parseTree, (tree) => tree && getNodeValue(tree))
  },
  txml: async (texts) =>
    reading(texts, (await import('txml/txml')).parse, (nodes) => txmlValue(nodes)),
  async 'fast-xml-parser'(texts) {
    const {XMLParser} = await import('fast-xml-parser')
    const parser = new XMLParser({
      ignoreAttributes: false,
      attributeNamePrefix: '@',
      ignoreDeclaration: true,
      parseTagValue: false
    })
    return reading(texts, (text) => parser.parse(text))
  },
  'smol-toml': async (texts) => reading(texts, (await import('smol-toml')).parse),
  'js-yaml': async (texts) => reading(texts, (await import('js-yaml')).load),
  yaml: async (texts) => reading(texts, (await import('yaml')).parse),

  async evaluate([text = '']) {
    const {evaluate} = await import('@redata/xpath')
    const tree = (await import('@redata/xml')).fromXml(text)
    return () => {
      const items = evaluate(dearLinesQuery, tree)
      return () => items.map((item) => item.toJs())
    }
  },
  async deleteByEdits([text = '']) {
    const {edit} = await import('@redata/xpath')
    const edits = JSON.parse(text).a.map(() => ({op: 'delete', path: '/a[1]'}))
    const {fromJson} = await import('@redata/json')
    return reading(
      [text],
      (each) => edit(fromJson(each), edits),
      (await import('@redata/core')).toJs
    )
  },
  async deleteByCursors(texts) {
    const {Cursor} = await import('@redata/cursor')
    return ourReading(texts, (text) => {
      const top = Cursor.open(text)
      for (const entry of top.get('a')) entry.remove()
      return top.tree as Root
    })
  },
  async readSubclasses([text = '']) {
    const {Cursor} = await import('@redata/cursor')
    let count = 0
    class Level extends Cursor {
      override classFor(_name: string, kind: string): typeof Level | undefined {
        return kind === 'object' ? Level : undefined
      }

      override afterRead(): void {
        count++
      }
    }
    return () => {
      count = 0
      Level.open(text)
      return () => count
    }
  },
  async diff([first = '', second = '']) {
    const {diff} = await import('@redata/diff')
    const {fromJson} = await import('@redata/json')
    const [before, after] = [fromJson(first), fromJson(second)]
    return () => {
      const changes = diff(before, after)
      return () => changes.map(({kind, pointer}) => `${kind} ${pointer}`)
    }
  }
} satisfies Record<string, Task>

export type TaskName = keyof typeof tasks

function reading<Tree>(
  texts: string[],
  read: (text: string) => Tree,
  toValue: (tree: Tree) => unknown = (tree) => tree
): Call {
  return () => {
    const trees = texts.map((text) => read(text))
    return () => trees.map((tree) => toValue(tree))
  }
}

async function ourReading(texts: string[], read: (text: string) => Root): Promise<Call> {
  return reading(texts, read, (await import('@redata/core')).toJs)
}

/** Gives txml's nodes the compact form. It leaves references as they are, so they are decoded here. */
function txmlValue(
  children: readonly (TNode | string)[],
  attributes: TNode['attributes'] = {}
): unknown {
  const decode = (text: string): string => text.replaceAll('&lt;', '<').replaceAll('&amp;', '&')
  const groups = new Map<string, unknown[]>()
  for (const [name, value] of Object.entries(attributes))
    groups.set(`@${name}`, [decode(value ?? '')])
  for (const child of children) {
    if (typeof child === 'string') return decode(child)
    if (child.tagName === '?xml') {
      // txml may take the rest of the document for the content of the declaration.
      if (child.children.length > 0) return txmlValue(child.children)
      continue
    }
    const group = groups.get(child.tagName) ?? []
    group.push(txmlValue(child.children, child.attributes))
    groups.set(child.tagName, group)
  }
  return Object.fromEntries(
    [...groups].map(([name, group]) => [name, group.length > 1 ? group : group[0]])
  )
}
