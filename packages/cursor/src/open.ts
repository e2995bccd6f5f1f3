import {build, type Input, type Nodes, type Root} from '@redata/core'
import {badOption, isMessage, isNode, peekText} from '@redata/core/internal'
import {type FormatName, type ParseOptions, parse} from 'redata'
import {builtin} from 'redata/internal'

export const source = '@redata/cursor'

/** What a cursor opens: text or bytes in any format, a tree, or nothing. */
export type Source = Input | Nodes | null | undefined

export function treeOf(given: Source, options: ParseOptions): Nodes {
  if (given === undefined || given === null) return build.root()
  if (typeof given === 'string' || ArrayBuffer.isView(given)) return read(given, options)
  if (isNode(given)) return given
  const expected = 'text, bytes or a tree; for plain data, use `Cursor.open().set(data)`'
  throw badOption(source, 'source', given, expected)
}

function read(input: Input, options: ParseOptions): Root {
  if (isBlank(input)) return build.root()
  if (options.from ?? builtin.byExtension(options.filename)) return parse(input, options)
  const attempt = (from?: FormatName): Root | Error => {
    try {
      return parse(input, {...options, from})
    } catch (error) {
      if (isMessage(error)) return error
      throw error
    }
  }
  const detected = attempt()
  if (!(detected instanceof Error)) return detected
  // YAML in flow style looks like JSON. But YAML would take nested markup for a string.
  const yaml = peekText(input, input.length).includes('<') ? detected : attempt('yaml')
  return yaml instanceof Error ? parse(input, {...options, from: 'mixed'}) : yaml
}

function isBlank(input: Input): boolean {
  const blankUpTo = (length: number): boolean => peekText(input, length).trim() === ''
  return blankUpTo(64) && blankUpTo(input.length)
}
