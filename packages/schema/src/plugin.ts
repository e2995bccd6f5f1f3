import type {Root} from '@redata/core'
import {messagesTo} from '@redata/core/internal'
import type {Plugin} from 'unified'
import type {FindSchema, ValidateOptions} from './check/checker.ts'
import type {Schema} from './compile/compile.ts'
import {validate} from './validate.ts'

/** The options of `applySchema`. */
export interface ApplySchemaOptions extends ValidateOptions {
  /** A compiled schema, or a function that finds the one that each document names. */
  schema: Schema | FindSchema
}

/** The unified plugin that runs `validate`. Each fault becomes a fatal message on the file. */
export const applySchema: Plugin<[ApplySchemaOptions], Root> = (options) => (tree, file) => {
  messagesTo(file, {filename: file.path, ...options}, (given) => {
    for (const error of validate(tree, given.schema, given)) given.onMessage?.(error)
  })
}
