import type {Format, Input} from '@redata/core'
import {peekText} from '@redata/core/internal'
import {mixedFormat} from '@redata/mixed'
import {yamlFormat} from '@redata/yaml'

/** The formats that may still read a text which the format that it looks like refuses, in order. */
export function fallbackFormats(input: Input): Format[] {
  // YAML in flow style looks like JSON. But YAML would take nested markup for a string.
  return peekText(input, input.length).includes('<') ? [mixedFormat] : [yamlFormat, mixedFormat]
}
