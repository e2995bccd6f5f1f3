import {copyCodes as copyOneByOne} from './codes.browser.ts'

/** Node writes the low byte first, as all but a few machines store it. */
const canWrite = globalThis.Buffer && new Uint8Array(Uint16Array.of(1).buffer)[0] === 1

/** Below this length, a loop is done before a call into Node has started. */
const shortestWritten = 64

/** Making a view of an array costs more than copying a small file. */
const views = new WeakMap<Uint16Array, Buffer>()

/** Puts the UTF-16 code units of a text into an array. Node does so many times as fast as a loop. */
export function copyCodes(text: string, codes: Uint16Array): void {
  if (!canWrite || text.length < shortestWritten) {
    copyOneByOne(text, codes)
    return
  }
  if (!views.has(codes)) views.set(codes, Buffer.from(codes.buffer))
  views.get(codes)?.write(text, 'utf16le')
}
