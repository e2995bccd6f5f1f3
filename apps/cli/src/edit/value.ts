import {build, type Format, type Nodes, type Root} from '@redata/core'
import {Job, SourceText} from '@redata/core/internal'
import {yamlFormat} from '@redata/yaml'
import {usageError} from '../errors.ts'
import {givenOptions} from '../program/format-flags.ts'
import type {Session} from '../session.ts'

/** The flags that are short for `--as` with the format of their name. */
const shortFlags = ['json', 'yaml', 'xml'] as const

export type Given = {text: string} | {expr: string} | {value: Nodes}

/** The VALUE of `set` or `add`, as its flags say to read it. */
export async function valueFrom(session: Session, operand: string): Promise<Given> {
  const {flags, formats} = session
  const name = flags.as ?? shortFlags.find((flag) => flags[flag])
  const format = name === undefined ? name : await formats.byName(name, '--as')
  const text = flags.fromFile
    ? await (await import('./value-file.ts')).readValueFile(session, operand, format)
    : operand
  if (typeof text !== 'string') return {value: oneDocument(text)}
  if (flags.expr) return {expr: text}
  // Read from quotes, a `no` stays a string where it replaces a bare `yes`.
  if (flags.string) return {value: yamlFormat.parse(JSON.stringify(text))}
  return format ? {value: read(session, format, text)} : {text}
}

function read({flags, reporter: {onMessage}}: Session, format: Format, text: string): Nodes {
  const options = {...givenOptions([format], flags), filename: '<value>', onMessage}
  const {readValue, source = format.name} = format.definition
  if (readValue) {
    const job = new Job(options, new SourceText(text))
    const value = readValue(text, job.context(source))
    job.report()
    return build.document(value)
  }
  return oneDocument(format.parse(text, options))
}

function oneDocument(tree: Root): Root {
  if (tree.children.length === 1) return tree
  throw usageError(
    `Expected one ${tree.origin?.format} document as the value, found ${tree.children.length}`
  )
}
