import {copyCodes as copyOneByOne} from './codes.browser.ts'

const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1

/** Puts the UTF-16 code units of a text into an array. Node does so many times as fast as a loop. */
export function copyCodes(text: string, codes: Uint16Array): void {
  if (isLittleEndian && globalThis.Buffer) Buffer.from(codes.buffer).write(text, 'utf16le')
  else copyOneByOne(text, codes)
}
