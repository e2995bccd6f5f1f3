import type {Format, ReadOptions, Root} from '@redata/core'
import {isMessage, peekText} from '@redata/core/internal'
import type {Registry} from 'redata/internal'
import type {VFileMessage} from 'vfile-message'
import type {Formats} from '../formats.ts'

export type Read = (bytes: Uint8Array, options: ReadOptions) => Root

/** Some bytes, and how they are to be read in their format. */
interface Reading {
  format: Format
  read: Read
  bytes: Uint8Array
  options: ReadOptions
}

/** The format that takes over from another, because of something that the other said of a text. */
export function standInFor(
  format: Format,
  messages: readonly VFileMessage[],
  bytes: Uint8Array,
  registry: Registry
): Format | undefined {
  const candidates = registry.formats.filter(
    ({definition}) => definition.standsInFor === format.name
  )
  if (candidates.length === 0) return undefined
  const text = peekText(bytes, bytes.length)
  const own = messages.filter(({source}) => source === (format.definition.source ?? format.name))
  return candidates.find(({definition}) => own.some((each) => definition.rescues?.(each, text)))
}

/** The tree of some bytes, or else the format to read them with instead. */
export async function readOrFindStandIn(
  {format, read, bytes, options}: Reading,
  formats: Formats
): Promise<{tree: Root} | {standIn: Format}> {
  // A warning may show a misreading too, so none is passed on before that is settled.
  const messages: VFileMessage[] = []
  async function find(faults: VFileMessage[]): Promise<Format | undefined> {
    return faults.length > 0 ? standInFor(format, faults, bytes, await formats.all()) : undefined
  }

  let tree: Root
  try {
    tree = read(bytes, {...options, onMessage: (message) => messages.push(message)})
  } catch (error) {
    const standIn = await find(isMessage(error) ? [error] : [])
    if (standIn) return {standIn}
    throw error
  }
  const standIn = await find(messages.filter(({fatal}) => fatal === false))
  if (standIn) return {standIn}
  for (const message of messages) options.onMessage?.(message)
  return {tree}
}
