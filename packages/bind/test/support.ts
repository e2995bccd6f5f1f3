import type {$ZodType} from 'zod/v4/core'
import {type BindInput, type BindOptions, safeBind, unbindText} from '../src/index.ts'

export const xsi = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'

/** Each problem as `line:column ruleId path`. */
export function problems(schema: $ZodType, input: BindInput, options?: BindOptions): string[] {
  const found = safeBind(schema, input, options).error?.problems ?? []
  return found.map(({line, column, ruleId, path}) => `${line}:${column} ${ruleId} ${path}`.trim())
}

export function written(schema: $ZodType, value: unknown, to: 'xml' | 'json' | 'yaml'): string {
  return unbindText(schema, value, {to, indent: to === 'yaml' ? 2 : 0}).trim()
}
