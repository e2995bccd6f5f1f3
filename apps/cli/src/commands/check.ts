import {defineFormat, type Format} from '@redata/core'
import {convertChunks} from '@redata/core/internal'
import {jsoncFormat, jsonFormat, jsonlFormat} from '@redata/json'
import {expandFiles} from '../input/files.ts'
import type {Input} from '../input/input.ts'
import {mapInputs} from '../input/trees.ts'
import type {Session} from '../session.ts'

/** The JSON files whose own tools allow comments in them. */
const commentedFiles = [
  /(?:^|\/)(?:[jt]sconfig|appsettings)[^/]*\.json$/,
  /(?:^|\/)\.(?:vscode|devcontainer)\/.*\.json$/,
  /(?:^|\/)\.(?:babel|eslint|hint|jshint|swc)rc(?:\.json)?$/,
  /(?:^|\/)\.?(?:api-extractor|deno|devcontainer|language-configuration|launchsettings|rush|tslint|turbo|typedoc)\.json$/
]

export async function run(session: Session, operands: string[]): Promise<void> {
  await mapInputs(session, await expandFiles(session, operands), (input) => check(session, input))
}

async function check(session: Session, input: Input): Promise<void> {
  const path = input.name.toLowerCase().replaceAll('\\', '/')
  const allowsComments =
    input.format === jsonFormat && !session.from && commentedFiles.some((each) => each.test(path))
  const from = allowsComments ? jsoncFormat : input.format
  input.options.strict ||= from === jsonFormat || from === jsonlFormat
  if (session.transform) return void (await input.tree(from))
  const batches = convertChunks(input.chunks(), {...input.options, from, to: nowhere(from)})
  while (!(await batches.next()).done);
}

/** A format that takes all that `from` gives and keeps none of it, so any size can be checked. */
function nowhere({vocabulary}: Format): Format {
  return defineFormat({
    name: 'nowhere',
    extensions: [],
    vocabulary,
    keeps: ['anchors', 'tags', 'keys', 'comments'],
    writer: () => ({open() {}, leaf() {}, close() {}})
  })
}
