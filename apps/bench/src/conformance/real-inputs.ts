import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {parse, type Root} from 'redata'

/** A file that someone really uses. */
export interface RealInput {
  filename: string
  /** Reads it into a fresh tree. */
  read(): Root
}

/** The data files in `real/` of the given folder. */
export function realInputs(folder: string): RealInput[] {
  return readdirSync(join(folder, 'real'))
    .filter((filename) => !filename.endsWith('.md'))
    .map((filename) => ({
      filename,
      read: () => parse(readFileSync(join(folder, 'real', filename)), {filename})
    }))
}
