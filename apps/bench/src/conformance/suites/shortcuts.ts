// The command reads a large file packed, or only in part. Both must give what the whole tree does.
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import type {Format, Root} from '@redata/core'
import {contextFor, copying, isMessage, readPacked, TreeBuilder, walk} from '@redata/core/internal'
import {fromXml} from '@redata/xml'
import {type Edit, edit} from '@redata/xpath'
import {leavesOf, nodeOf, Program, wrap} from '@redata/xpath/internal'
import {builtin} from 'redata/internal'
import {Random} from '../../edits/random.ts'
import {realInputs} from '../real-inputs.ts'
import {type Check, readCases} from '../suite.ts'

const editsPerFile = 6

export function* checks(folder: string): Iterable<Check> {
  for (const {filename, bytes, read} of realInputs(folder)) {
    const format = builtin.detect(bytes, filename)
    yield {id: `${filename} packed`, run: () => checkPacked(format, bytes, read)}
  }
  const documents = new Map<string, Root>()
  type Case = {id: string; expr: string; context?: string; variables?: object}
  for (const {id, expr, context, variables} of readCases<Case>(folder, 'xpath')) {
    const program = context && !variables && outcome(() => new Program(expr, {standard: true}))
    if (!(program instanceof Program) || !context || !program.projection()) continue
    if (/current-|random/.test(expr)) continue
    const tree =
      documents.get(context) ?? fromXml(readFileSync(join(folder, 'suites', 'xpath-docs', context)))
    documents.set(context, tree)
    yield {id: `${id} projected`, run: () => checkProjected(program, tree)}
  }
}

function checkPacked(format: Format, bytes: Buffer, read: () => Root): void {
  const random = new Random(bytes.length)
  const paths = [...leavesOf(nodeOf(read().children[0] as Root['children'][0], {standard: false}))]
  for (let round = 0; round < editsPerFile; round++) {
    const {path} = random.pick(paths)
    const change = random.pick<Edit>([
      {op: 'set', path, value: 'a: b'},
      {op: 'delete', path},
      {op: 'delete', path: `${path}/..`},
      {op: 'set', path: `${path}/../added`, value: 1, create: true}
    ])
    const textOf = (tree: Root): unknown =>
      outcome(() => edit(tree, [change]) && format.stringify(tree))
    assert.equal(textOf(readPacked(format.definition, bytes, {})), textOf(read()), change.path)
  }
}

function checkProjected(program: Program, tree: Root): void {
  const builder = new TreeBuilder(contextFor('', 'conformance'))
  walk(tree, copying(program.projection()?.(builder) ?? builder))
  const show = new Program('serialize($result, map {"method": "adaptive"})', {standard: true})
  const resultOn = (root: Root): unknown =>
    outcome(() => {
      const result = program.run(program.view(root)).map(wrap)
      return show.run(undefined, {variables: {result}}).map((item) => wrap(item).toJs())
    })
  assert.deepEqual(resultOn(builder.take() as Root), resultOn(tree))
}

function outcome<Result>(run: () => Result): Result | string | undefined {
  try {
    return run()
  } catch (error) {
    if (!isMessage(error)) throw error
    return error.ruleId
  }
}
