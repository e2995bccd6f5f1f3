import type {Format, Nodes} from '@redata/core'
import {jsonFormat} from '@redata/json'
import {xmlFormat} from '@redata/xml'
import {yamlFormat} from '@redata/yaml'
import {usageError} from '../errors.ts'
import type {Session} from '../session.ts'

/** The VALUE of `set` or `add`, as its flags say to read it. */
export function valueFrom(
  session: Session,
  text: string
): {text: string} | {expr: string} | {value: Nodes | string} {
  const {flags} = session
  if (flags.expr) return {expr: text}
  if (flags.string) return {value: text}
  if (flags.json) return {value: read(session, jsonFormat, text)}
  if (flags.yaml) return {value: read(session, yamlFormat, text)}
  return flags.xml ? {value: read(session, xmlFormat, text)} : {text}
}

function read({reporter: {onMessage}}: Session, format: Format, text: string): Nodes {
  const tree = format.parse(text, {filename: '<value>', onMessage})
  if (tree.children.length === 1) return tree
  throw usageError(
    `Expected one ${format.name} document as the value, found ${tree.children.length}`
  )
}
