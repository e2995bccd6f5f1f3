import type {Reader} from '@redata/core'

/**
 * Reads as much of `text` as is complete, and returns the index of the first character that it needs
 * to see again. `offset` is where `text` starts in the input. When `final`, nothing more will come:
 * it has to read everything or fail.
 */
export type Scan = (text: string, offset: number, final: boolean) => number

const freeRescans = 16
const freeCharacters = 1 << 16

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
    const used = scan(text, offset, final)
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
