import type {Reader} from '@redata/core'
import {copyCodes} from '#codes'

/**
 * Reads as much of `text` as is complete, and returns the index of the first character that it needs
 * to see again. `offset` is where `text` starts in the input. When `final`, nothing more will come:
 * it has to read everything or fail. `codes` starts with the code units of `text` and then a 0, and
 * lasts for this call. A loop over it is almost twice as fast as one with `charCodeAt`.
 */
export type Scan = (text: string, offset: number, final: boolean, codes: Uint16Array) => number

const freeRescans = 16
const freeCharacters = 1 << 16

/** A longer text is offered in windows, so that its codes take little memory. */
const windowLength = 1 << 15

/** V8 has to see how a reader ends a window before it optimises that reader. */
const firstWindowLength = 1 << 11

/** How far back from its end a window looks for that of a line. */
const usualLine = 256

/** It is absent while in use, since a sink may run another reader. */
let spareCodes: Uint16Array | undefined

/**
 * Makes a reader of a function that stops before an unfinished token. The rest is kept and offered
 * again with the next chunk. A token that stays unfinished is tried less and less often, so that a
 * huge one in small chunks still costs linear time.
 */
export function chunked(scan: Scan): Reader {
  let pieces: string[] = []
  let waiting = 0
  let offset = 0
  let rescanned = 0

  function run(final: boolean): void {
    // `join` gives a flat string, which is faster to scan than the rope that `+` makes.
    const text = pieces.length === 1 ? (pieces[0] as string) : pieces.join('')
    const used = scanInWindows(scan, text, offset, final)
    offset += used
    waiting = text.length - used
    rescanned = used > 0 ? 0 : rescanned + waiting
    pieces = waiting > 0 ? [text.slice(used)] : []
  }

  return {
    write(text) {
      if (text === '') return
      pieces.push(text)
      waiting += text.length
      if (rescanned <= freeRescans * waiting + freeCharacters) run(false)
    },
    end() {
      run(true)
    }
  }
}

function scanInWindows(scan: Scan, text: string, offset: number, final: boolean): number {
  const usual = spareCodes ?? new Uint16Array(2 * windowLength)
  spareCodes = undefined
  let length = text.length > windowLength ? firstWindowLength : windowLength
  for (let used = 0; ; ) {
    const window = windowAt(text, used, length)
    const isLast = used + window.length === text.length
    const codes = window.length < usual.length ? usual : new Uint16Array(window.length + 1)
    copyCodes(window, codes)
    codes[window.length] = 0
    const step = scan(window, offset + used, final && isLast, codes)
    used += step
    length = step === 0 ? 2 * length : windowLength
    if (!isLast) continue
    spareCodes = usual
    return used
  }
}

/** It ends with a line where it can: each new way to cut a token makes V8 compile a reader again. */
function windowAt(text: string, start: number, length: number): string {
  const cutsPair = (text.codePointAt(start + length - 1) ?? 0) > 0xffff
  const window = text.slice(start, start + length + Number(cutsPair))
  const lineEnd = window.indexOf('\n', length - usualLine) + 1
  return window.slice(0, lineEnd || undefined)
}
