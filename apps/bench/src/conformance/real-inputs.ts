import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {parse, type Root} from 'redata'

/** A file that someone really uses. */
export interface RealInput {
  filename: string
  bytes: Buffer
  /** Reads it into a fresh tree. */
  read(): Root
}

/** The data files in `real/` of the given folder. */
export function realInputs(folder: string): RealInput[] {
  return readdirSync(join(folder, 'real'))
    .filter((filename) => !filename.endsWith('.md'))
    .map((filename) => {
      const bytes = readFileSync(join(folder, 'real', filename))
      return {filename, bytes, read: () => parse(bytes, {filename})}
    })
}
