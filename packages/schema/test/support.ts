import {parse} from 'redata'
import type {VFileMessage} from 'vfile-message'
import {compileSchema, type SchemaInput, validate} from '../src/index.ts'

export function lineOf({line, column, reason}: VFileMessage): string {
  return `${line}:${column} ${reason}`
}

/** The warnings and then the errors of a text, each with its place. */
export function faults(schema: SchemaInput, text: string, from = 'yaml'): string[] {
  const warnings: VFileMessage[] = []
  const options = {onMessage: (message: VFileMessage) => void warnings.push(message)}
  const errors = validate(parse(text, {from}), compileSchema(schema, options), options)
  return [...warnings, ...errors].map(lineOf)
}

/** What a call throws. */
export function thrownBy(call: () => unknown): VFileMessage {
  try {
    call()
  } catch (error) {
    return error as VFileMessage
  }
  throw new Error('Nothing was thrown')
}
