import {build, type Input, type Nodes, type Root} from '@redata/core'
import {
  badOption,
  type createMessage,
  isMessage,
  isNode,
  peekText,
  quote
} from '@redata/core/internal'
import {type ParseOptions, parse} from 'redata'
import {builtin, fallbackFormats} from 'redata/internal'

export const source = '@redata/cursor'

/** What a cursor opens: text or bytes in any format, a tree, or nothing. */
export type Source = Input | Nodes | null | undefined

type Message = ReturnType<typeof createMessage>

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
  const detected = attempt(input, options)
  if (!isMessage(detected)) return detected
  let refusal = detected
  for (const from of fallbackFormats(input)) {
    const messages: Message[] = []
    const tree = attempt(input, {...options, from, onMessage: (each) => messages.push(each)})
    if (isMessage(tree)) {
      refusal = tree
      continue
    }
    const reason = `${detected.reason}; the text is read as ${quote(from.name)} instead, which \`from\` would prevent`
    const fields = {ruleId: 'format-fallback', source, fatal: false, reason, message: reason}
    for (const each of [Object.assign(detected, fields), ...messages]) options.onMessage?.(each)
    return tree
  }
  throw refusal
}

function attempt(input: Input, options: ParseOptions): Root | Message {
  try {
    return parse(input, options)
  } catch (error) {
    if (isMessage(error)) return error
    throw error
  }
}

function isBlank(input: Input): boolean {
  const blankUpTo = (length: number): boolean => peekText(input, length).trim() === ''
  return blankUpTo(64) && blankUpTo(input.length)
}
