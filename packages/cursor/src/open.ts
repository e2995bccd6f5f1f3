import {build, type Input, type Nodes, type Root} from '@redata/core'
import {badOption, isMessage, peekText} from '@redata/core/internal'
import {type ParseOptions, parse} from 'redata'
import {builtin} from 'redata/internal'

export const source = '@redata/cursor'

/** What a cursor opens: text or bytes in any format, a tree, or nothing. */
export type Source = Input | Nodes | null | undefined

export function treeOf(given: Source, options: ParseOptions): Nodes {
  if (given === undefined || given === null) return build.root()
  if (typeof given === 'string' || ArrayBuffer.isView(given)) return read(given, options)
  if (typeof given.type === 'string') return given
  const expected = 'text, bytes or a tree; for plain data, use `Cursor.open().set(data)`'
  throw badOption(source, 'source', given, expected)
}

function read(input: Input, options: ParseOptions): Root {
  if (isBlank(input)) return build.root()
  try {
    return parse(input, options)
  } catch (error) {
    const isGiven = options.from ?? builtin.byExtension(options.filename)
    if (isGiven || !isMessage(error)) throw error
    return parse(input, {...options, from: 'mixed'})
  }
}

function isBlank(input: Input): boolean {
  const blankUpTo = (length: number): boolean => peekText(input, length).trim() === ''
  return blankUpTo(64) && blankUpTo(input.length)
}
