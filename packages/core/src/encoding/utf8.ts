import {utf8fromString, utf8toString} from '@exodus/bytes/utf8.js'
import type {Codec} from './codec.ts'

/** Below this many bytes, the extra calls cost more than they save. */
const leastTranscoded = 1 << 12

export const utf8Codec: Codec = {
  decode: (bytes) => transcoded(bytes) ?? utf8toString(bytes),
  encode: (text) => utf8fromString(text)
}

/** Beyond ASCII, Node transcodes two to four times as fast as it decodes. Browsers cannot. */
function transcoded(bytes: Uint8Array): string | undefined {
  if (bytes.length < leastTranscoded) return undefined
  const node = globalThis.process?.getBuiltinModule?.('node:buffer')
  if (!node?.transcode || node.isAscii(bytes) || !node.isUtf8(bytes)) return undefined
  return node.transcode(bytes, 'utf8', 'utf16le').toString('utf16le')
}
