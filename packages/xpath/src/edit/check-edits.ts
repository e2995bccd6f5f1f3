import {badOption, createMessage} from '@redata/core/internal'
import {source} from '../api/messages.ts'

type Fields = Record<string, unknown>

const texts = ['path', 'name', 'expr', 'before', 'after', 'comment', 'inside']

export function checkEdits(edits: unknown): void {
  if (!Array.isArray(edits)) throw badOption(source, 'edits', edits, 'a list of edits')
  for (const [index, each] of edits.entries()) checkEdit(each ?? {}, `edits[${index}]`)
}

/** Fails unless the fields make an edit. `label` is what messages call it. */
export function checkEdit(fields: Fields, label: string): void {
  const {op, inside, insideFormat} = fields
  function refuse(name: string, expected: string): never {
    throw badOption(source, `${label}.${name}`, fields[name], expected)
  }
  if (op !== 'set' && op !== 'add' && op !== 'delete' && op !== 'rename')
    refuse('op', '`set`, `add`, `delete` or `rename`')
  for (const name of texts) {
    const isNeeded = name === 'path' || (name === 'name' && op === 'rename')
    if (typeof fields[name] !== 'string' && (isNeeded || fields[name] !== undefined))
      refuse(name, 'a string')
  }
  const isFormat = typeof insideFormat === 'function' || 'parse' in Object(insideFormat)
  if (inside !== undefined && !isFormat)
    refuse('insideFormat', 'a format, or a function that gives one')

  const [place, second] = given(fields, ['before', 'after']).concat(fields.sorted ? 'sorted' : [])
  if (place && op !== 'add' && !(op === 'set' && fields.create))
    refuse(place, 'nothing, as only `add` takes it, and `set` with `create`')
  if (second) refuse(second, `nothing, as \`${place}\` gives the place`)
  if (op === 'set' || op === 'add') checkValue(fields, label)
  else if (fields.comment !== undefined)
    refuse('comment', 'nothing, as only `set` and `add` take it')
}

function checkValue(fields: Fields, label: string): void {
  const {length} = given(fields, ['value', 'expr', 'text'])
  const isCommentAlone = fields.op === 'set' && fields.comment !== undefined && !fields.create
  if (length === 1 || (length === 0 && isCommentAlone)) return
  const reason = `Expected either \`value\` or \`expr\` in \`${label}\`, found ${length > 0 ? 'both' : 'neither'}`
  throw createMessage({source, ruleId: 'invalid-option', reason})
}

function given(fields: Fields, names: string[]): string[] {
  return names.filter((name) => fields[name] !== undefined)
}
