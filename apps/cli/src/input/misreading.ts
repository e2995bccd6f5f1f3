import type {Format, ReadOptions} from '@redata/core'
import {isMessage, peekText} from '@redata/core/internal'
import type {Registry} from 'redata/internal'
import type {VFileMessage} from 'vfile-message'
import type {Source} from './source.ts'
import {standInFor} from './stand-in.ts'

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

/** An input that its reader has refused. */
export interface Refused {
  source: Source
  format: Format
  options: ReadOptions
  error: VFileMessage
}

/** A hint for an input that failed because it is not what it was taken for. */
export function explainMisreading(refused: Refused, registry: Registry): string | undefined {
  const {source, format, error} = refused
  const start = String.fromCharCode(...source.head.subarray(0, 32))
  const kind = otherKinds.find(([each]) => start.startsWith(each))
  if (kind) return kind[1]
  if (error.source !== format.definition.source || error.ruleId === 'html-input') return undefined

  const standIn = standInFor(format, [error], source.head, registry)
  if (standIn)
    return `This is not plain ${format.name}; to read it as it stands, add \`-f ${standIn.name}\``

  const likely = registry.byContent(source.head)
  const isSuperset = format.definition.supersetOf?.includes(likely?.name ?? '')
  if (likely && likely !== format && !isSuperset && (!source.isSmall || reads(likely, refused))) {
    return `This was read as ${format.name}, but looks like ${likely.name}; if it is, add \`-f ${likely.name}\``
  }
  if (!source.isSmall) return undefined
  const text = peekText(source.head, source.head.length)
  const rescuer = registry.formats.find(
    (other) =>
      other !== format &&
      !other.definition.standsInFor &&
      other.definition.rescues?.(error, text) &&
      reads(other, refused)
  )
  return (
    rescuer &&
    `This is not valid ${format.name}, but the more forgiving \`-f ${rescuer.name}\` would read it`
  )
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
