import type {Format} from '@redata/core'
import {isMessage, peekText} from '@redata/core/internal'
import type {JsonReadOptions} from '@redata/json'
import type {Registry} from 'redata/internal'
import type {VFileMessage} from 'vfile-message'
import type {Source} from './source.ts'

/** What ends up under the name of a data file, by how its first bytes read as Latin-1. */
const otherKinds: ReadonlyArray<[start: string, hint: string]> = [
  ['\x1f\x8b', 'This is compressed with gzip; pipe it through `gzip -dc`'],
  ['\x28\xb5\x2f\xfd', 'This is compressed with Zstandard; pipe it through `zstd -dc`'],
  ['\xfd7zXZ', 'This is compressed with xz; pipe it through `xz -dc`'],
  ['PK\x03\x04', 'This is a ZIP archive; pipe one of its files through `unzip -p`'],
  ['bplist0', 'This is a binary property list; convert it first with `plutil -convert xml1`'],
  ['version https://git-lfs', 'This is a pointer of Git LFS; fetch the file with `git lfs pull`'],
  ['```', 'This starts with a Markdown code fence; remove its first and last lines']
]

/** Mixed reads many a plain mistake too, wrongly. So it is named only where its own syntax stands. */
const mixedSyntax = /^(?:<[\p{L}_]|<?\/?>|---|'|[\p{L}_$][\p{L}\p{N}_$-]*\s*:)/u

/** An input that its reader has refused. */
export interface Refused {
  source: Source
  format: Format
  options: JsonReadOptions
  error: VFileMessage
}

/** A hint for an input that failed because it is not what it was taken for. */
export function explainMisreading(refused: Refused, registry: Registry): string | undefined {
  const {source, format, error} = refused
  const start = String.fromCharCode(...source.head.subarray(0, 32))
  const kind = otherKinds.find(([each]) => start.startsWith(each))
  if (kind) return kind[1]
  if (error.source !== format.definition.source || error.ruleId === 'html-input') return undefined

  const likely = registry.byContent(source.head)
  // These two read all that JSON does, so looking like it says nothing against them.
  const isSuperset = likely?.name === 'json' && ['jsonc', 'yaml'].includes(format.name)
  if (likely && likely !== format && !isSuperset && (!source.isSmall || reads(likely, refused))) {
    return `This was read as ${format.name}, but looks like ${likely.name}; if it is, add \`-f ${likely.name}\``
  }
  const mixed = registry.format('mixed', '--from')
  if (format === mixed || !source.isSmall || !isAtMixedSyntax(refused)) return undefined
  return reads(mixed, refused)
    ? `This is not valid ${format.name}, but the more forgiving \`-f mixed\` would read it`
    : undefined
}

function isAtMixedSyntax({source: {head}, error: {place, ruleId}}: Refused): boolean {
  const offset = (place && 'start' in place ? place.start : place)?.offset
  if (offset === undefined || ruleId === 'duplicate-key') return false
  return mixedSyntax.test(peekText(head, head.length).slice(offset, offset + 100))
}

function reads(format: Format, {source, options}: Refused): boolean {
  try {
    format.parse(source.head, {...options, onMessage: undefined})
    return true
  } catch (error) {
    // A limit says nothing against the format.
    return isMessage(error) && error.ruleId?.startsWith('max-') === true
  }
}
