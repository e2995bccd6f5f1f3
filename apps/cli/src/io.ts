import type {Input} from '@redata/core'

/** Standard output or standard error. */
export interface Channel {
  /** Returns once the data is taken. Throws `Stop` if nobody reads it any more. */
  write(data: Input): void
  /** The width of the terminal, if this is one. */
  columns(): number | undefined
  /** Whether it is sent to a file, as by `>`. */
  isFile?(): boolean
}

/** What the command needs of its process, apart from files. */
export interface Io {
  stdin(): AsyncIterable<Uint8Array>
  stdout: Channel
  stderr: Channel
  env: Readonly<Record<string, string | undefined>>
  /** The most that the old generation of V8's heap may grow to, in bytes. */
  heapLimit(): Promise<number>
  importModule(url: string): Promise<Record<string, unknown>>
}
