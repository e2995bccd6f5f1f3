import {execFileSync, spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Named, Root} from '@redata/core'
import {
  declaredPrefix,
  isBlank,
  localNameOf,
  NamespaceScope,
  prefixOf,
  walk
} from '@redata/core/internal'

/** A run of text, or a piece of markup that starts with its kind. */
type Step = string | [kind: string, ...parts: unknown[]]

/** The steps of a document, or why a program refused it. */
export type Reading = Step[] | string

const script = fileURLToPath(new URL('./outline-xml.py', import.meta.url))
const separator = '<end-of-one-document/>'

/** What xmllint and Python's expat read in each document. Each program is started once. */
export function readOutside(
  documents: readonly Uint8Array[]
): Array<{xmllint: Reading; expat: Reading}> {
  const cwd = mkdtempSync(join(tmpdir(), 'redata-'))
  const options = {cwd, encoding: 'utf8', maxBuffer: Infinity} as const
  const save = (name: string, data: string | Uint8Array): string => {
    writeFileSync(join(cwd, name), data)
    return name
  }
  try {
    const names = documents.map((bytes, index) => save(`edit-${index}.xml`, bytes))
    const end = save('end.xml', separator)
    // xmllint writes out what it has read, in UTF-8, and expat then makes the outline of that.
    const flags = ['--nonet', '--noent', '--dropdtd', '--encode', 'UTF-8']
    const xmllint = spawnSync(
      'xmllint',
      [...flags, ...names.flatMap((name) => [name, end])],
      options
    )
    if (xmllint.error) throw xmllint.error
    const outputs = xmllint.stdout.split(new RegExp(`<\\?xml .*\\n${separator}\\n`))
    const copies = names.map((name, index) => save(`copy-of-${name}`, outputs[index] ?? ''))
    const lines = execFileSync('python3', [script, ...names, ...copies], options).split('\n')
    const readingAt = (index: number): Reading => withoutLayout(JSON.parse(lines[index] as string))
    return names.map((name, index) => ({
      expat: readingAt(index),
      xmllint:
        new RegExp(`^${name}:.* error : .*`, 'm').exec(xmllint.stderr)?.[0] ??
        readingAt(names.length + index)
    }))
  } finally {
    rmSync(cwd, {recursive: true})
  }
}

/** What those programs should read in the text of a tree. */
export function expectedReading(tree: Root): Reading {
  const steps: Step[] = []
  const scope = new NamespaceScope()
  let depth = 0
  function nameOf({type, name, namespace}: Named): string {
    const isBare = type === 'attribute' && !name.includes(':')
    const uri = namespace === undefined && !isBare ? scope.lookup(prefixOf(name)) : namespace
    return uri ? `${uri} ${localNameOf(name)}` : name
  }
  walk(tree, {
    open(node) {
      if (node.type !== 'element') return
      depth++
      scope.enter(node)
      // The writer declares the namespace of an element that has moved, and new children inherit it.
      if (node.namespace !== undefined) scope.bind(prefixOf(node.name), node.namespace ?? '')
      const attributes = node.attributes.filter(({name}) => declaredPrefix(name) === undefined)
      const entries = attributes.map((each) => [nameOf(each), each.value])
      steps.push(['open', nameOf(node), Object.fromEntries(entries)])
    },
    leaf(node) {
      if (node.type === 'comment') steps.push(['comment', node.value])
      if (node.type === 'instruction') steps.push(['instruction', node.name, node.value])
      if (node.type === 'text')
        steps.push((typeof steps.at(-1) === 'string' ? steps.pop() : '') + node.value)
    },
    close() {
      if (depth === 0) return
      depth--
      scope.leave()
      steps.push(['close'])
    }
  })
  return withoutLayout(steps)
}

/** Blank text is the writer's to choose, unless it is on one line and all that an element has. */
function withoutLayout(reading: Reading): Reading {
  if (typeof reading === 'string') return reading
  return reading.filter((step, index) => {
    if (typeof step !== 'string' || !isBlank(step)) return true
    const isAlone = reading[index - 1]?.[0] === 'open' && reading[index + 1]?.[0] === 'close'
    return isAlone && step !== '' && !step.includes('\n')
  })
}
