import assert from 'node:assert/strict'
import {execFileSync} from 'node:child_process'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {eachNode} from '@redata/core/internal'
import {type ParseOptions, parse, type Root, tidy, toJs} from 'redata'
import {type Check, readCases} from '../suite.ts'

interface Case {
  id: string
  base64: string
}

/** `fmt` keeps the data and comments of all that can be read, and its result is final. */
export function* checks(folder: string): Iterable<Check> {
  for (const from of ['yaml', 'toml', 'json', 'xml'] as const) {
    for (const {id, base64} of readCases<Case>(folder, from)) {
      const bytes = Buffer.from(base64, 'base64')
      if (isReadable(bytes, {from})) yield {id: `${from}/${id}`, run: () => check(bytes, {from})}
    }
  }
  for (const part of ['real', 'real-more']) {
    for (const filename of readdirSync(join(folder, part))) {
      const bytes = readFileSync(join(folder, part, filename))
      if (!isReadable(bytes, {filename})) continue
      yield {id: filename, run: () => check(bytes, {filename})}
      if (filename.endsWith('.tf'))
        yield {id: `tofu/${filename}`, run: () => checkAgainstTofu(bytes.toString())}
    }
  }
}

function check(bytes: Uint8Array, reading: ParseOptions): void {
  const original = parse(bytes, reading)
  const strict = isReadable(bytes, {...reading, strict: true})
  // The indent within an HCL expression is a part of its text.
  const indent = original.origin?.format === 'hcl' ? 2 : 4
  for (const layout of [{}, {indent, sortKeys: true}]) {
    const once = tidy(bytes, {...reading, ...layout})
    const tree = parse(once, {...reading, strict})
    assert.deepEqual(dataOf(tree), dataOf(original))
    assert.deepEqual(commentsOf(tree), commentsOf(original))
    const twice = parse(tidy(once, {...reading, ...layout}), reading)
    assert.equal(twice.origin?.text, tree.origin?.text)
  }
}

/** The file as it is, and without any of its layout. */
function checkAgainstTofu(text: string): void {
  const squeezed = text.replace(/^ +/gm, '').replace(/ += /g, '=').replace(/, /g, ' ,')
  for (const input of [text, squeezed])
    assert.equal(
      tidy(input, {from: 'hcl'}),
      execFileSync('tofu', ['fmt', '-'], {input, stdio: 'pipe'}).toString()
    )
}

function isReadable(bytes: Uint8Array, options: ParseOptions): boolean {
  try {
    parse(bytes, options)
    return true
  } catch {
    return false
  }
}

function dataOf(tree: Root): unknown[] {
  return tree.children.map((document) => toJs(document))
}

function commentsOf(tree: Root): string[] {
  const comments: string[] = []
  eachNode(tree, (node) => {
    if (node.type === 'comment') comments.push(node.value.trimEnd())
  })
  return comments.sort()
}
