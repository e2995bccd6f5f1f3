import type {Format} from '@redata/core'
import {quote} from '@redata/core/internal'
import type {InsideFormat} from '@redata/xpath/internal'
import {failure, usageError} from '../errors.ts'
import type {Session} from '../session.ts'

export interface Inside {
  inside: string
  insideFormat: InsideFormat
}

/** What `--inside` and `--inside-format` ask for, or the same fields of a script. */
export async function insideOf(
  {flags, formats}: Session,
  inside = flags.inside,
  name = flags.insideFormat
): Promise<Inside | undefined> {
  if (inside === undefined) {
    if (name === undefined) return undefined
    throw usageError('`--inside-format` needs `--inside`, to name the strings that it is for')
  }
  if (name !== undefined)
    return {inside, insideFormat: await formats.byName(name, '--inside-format')}
  // An edit cannot wait for a format to load.
  const registry = await formats.all()
  // The key stands for the name of a file, as it does in a ConfigMap.
  const detect = (text: string, key: string): Format =>
    registry.detect(text, key, () => {
      const reason = `The format of the text in ${quote(key)} is unknown; name it with \`--inside-format\``
      throw failure('unknown-format', reason)
    })
  return {inside, insideFormat: detect}
}
