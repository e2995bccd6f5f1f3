import {defineFormat, type Format} from '@redata/core'
import {convertChunks} from '@redata/core/internal'
import {Stop, usageError} from '../errors.ts'
import {expandFiles} from '../input/files.ts'
import type {Input} from '../input/input.ts'
import {mapInputs, recordOptions} from '../input/trees.ts'
import {github} from '../report/github.ts'
import {entryOf, json} from '../report/report.ts'
import {sarif} from '../report/sarif.ts'
import type {Session} from '../session.ts'

export async function run(session: Session, operands: string[]): Promise<void> {
  const {flags, reporter, io} = session
  if (!flags.report) return checkFiles(session, operands)
  const report = {github, json, sarif}[flags.report]
  let count = 0
  io.stdout.write(report.head)
  reporter.divert = (message) => io.stdout.write(report.entry(entryOf(message), count++ === 0))
  try {
    await checkFiles(session, operands)
  } catch (error) {
    // A bad schema ends the check, and still belongs in a whole report.
    if (!(error instanceof Stop)) reporter.fail(error)
  }
  io.stdout.write(report.tail)
}

async function checkFiles(session: Session, operands: string[]): Promise<void> {
  const {schema, schemaMap} = session.flags
  if (schemaMap && schema === undefined) throw usageError('`--schema-map` needs `--schema`')
  const check =
    schema === undefined
      ? (input: Input, from: Format) => readThrough(session, input, from)
      : (await import('../schema-check.ts')).schemaCheck(session, schema)
  await mapInputs(session, await expandFiles(session, operands), (input) => {
    const path = session.from ? undefined : input.name.replaceAll('\\', '/')
    const {format = input.format, strict} = input.format.definition.checkAs?.(path) ?? {}
    input.options.strict ||= strict
    return check(input, format)
  })
}

async function readThrough(session: Session, input: Input, from: Format): Promise<void> {
  if (session.transform) return void (await input.tree(from))
  const options = {...input.options, ...recordOptions(session.flags), from, to: nowhere(from)}
  const batches = convertChunks(input.chunks(), options)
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
