import {grouped, printable} from '@redata/core/internal'
import type {Channel} from '../io.ts'

/** Less than this is read before anyone could read a bar. */
const firstShownAt = 8 << 20
const redrawInterval = 100
const barWidth = 24

/** One line on a terminal that says how much of an input has been read. */
export class Progress {
  readonly #channel: Channel | undefined
  #results: Channel | undefined
  #drawnAt = 0
  #width = 0

  constructor(channel: Channel | undefined) {
    this.#channel = channel
  }

  update(name: string, done: number, total: number | undefined): void {
    if (done < firstShownAt || Date.now() - this.#drawnAt < redrawInterval) return
    const columns = this.#channel?.columns()
    if (columns === undefined || this.#results?.columns() !== undefined) return
    const megabytes = `${grouped(Math.round(done / 1e6))} MB`
    const amount = total ? `${bar(Math.min(done / total, 1))} ${megabytes}` : megabytes
    const line = `${amount} ${printable(name)}`.slice(0, columns - 1)
    this.#channel?.write(`\r${line.padEnd(this.#width)}`)
    this.#drawnAt = Date.now()
    this.#width = line.length
  }

  /** Takes the line away until the next update. */
  clear(): void {
    if (this.#width > 0) this.#channel?.write(`\r${' '.repeat(this.#width)}\r`)
    this.#width = 0
  }

  /** Results on a terminal show progress by themselves, and the line would overwrite them. */
  makeWayFor(results: Channel): void {
    this.#results = results
    if (this.#width > 0 && results.columns() !== undefined) this.clear()
  }
}

function bar(share: number): string {
  const filled = '#'.repeat(Math.round(share * barWidth)).padEnd(barWidth, '-')
  return `[${filled}] ${String(Math.floor(share * 100)).padStart(3)}%`
}
