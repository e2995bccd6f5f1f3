import type {Format, Nodes} from '@redata/core'
import {jsonFormat} from '@redata/json'
import {xmlFormat} from '@redata/xml'
import {type YamlReadOptions, yamlFormat} from '@redata/yaml'
import {usageError} from '../errors.ts'
import type {Session} from '../session.ts'

/** The VALUE of `set` or `add`, as its flags say to read it. */
export function valueFrom(
  session: Session,
  text: string
): {text: string} | {expr: string} | {value: Nodes} {
  const {flags} = session
  if (flags.expr) return {expr: text}
  // Read from quotes, a `no` stays a string where it replaces a bare `yes`.
  if (flags.string) return {value: read(session, yamlFormat, JSON.stringify(text))}
  if (flags.json) return {value: read(session, jsonFormat, text)}
  if (flags.yaml) return {value: read(session, yamlFormat, text)}
  return flags.xml ? {value: read(session, xmlFormat, text)} : {text}
}

function read(
  {flags: {yamlVersion}, reporter: {onMessage}}: Session,
  format: Format<YamlReadOptions>,
  text: string
): Nodes {
  const tree = format.parse(text, {filename: '<value>', onMessage, yamlVersion})
  if (tree.children.length === 1) return tree
  throw usageError(
    `Expected one ${format.name} document as the value, found ${tree.children.length}`
  )
}
