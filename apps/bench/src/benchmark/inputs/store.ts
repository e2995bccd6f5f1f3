import {createHash} from 'node:crypto'
import {closeSync, existsSync, mkdirSync, openSync, renameSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {orders} from './datasets.ts'
import {type FormatName, type Pieces, texts} from './texts.ts'

const batchLength = 1 << 20

/** A folder of generated inputs, which later runs reuse. */
export class Store {
  readonly #folder: string

  constructor(folder: string) {
    mkdirSync(folder, {recursive: true})
    this.#folder = folder
  }

  /** The path of a file that holds `pieces`. If it is there already, only the first are made. */
  file(name: string, pieces: Pieces): string {
    const rest = batches(pieces)
    const first = rest.next().value ?? ''
    // The name depends on how the text begins, so a changed generator does not find an old file.
    const path = join(this.#folder, `${fingerprint(first)}-${name}`)
    if (existsSync(path)) return path
    // An interrupted run must not leave half an input under its final name.
    const unfinished = `${path}.${process.pid}.part`
    const descriptor = openSync(unfinished, 'w')
    writeFileSync(descriptor, first)
    for (const batch of rest) writeFileSync(descriptor, batch)
    closeSync(descriptor)
    renameSync(unfinished, path)
    return path
  }

  /** A folder of files for a job that changes them, so they are written anew each time. */
  folder(
    name: string,
    files: Array<[name: string, text: string]>
  ): {folder: string; paths: string[]} {
    const folder = join(this.#folder, name)
    mkdirSync(folder, {recursive: true})
    for (const [file, text] of files) writeFileSync(join(folder, file), text)
    return {folder, paths: files.map(([file]) => join(folder, file))}
  }

  /** The path of `count` orders. */
  orders(count: number, format: FormatName): string {
    return this.file(`orders-${count}.${format}`, texts[format](orders(count)))
  }
}

/** Joins small pieces into ones that are worth a system call. */
export function* batches(pieces: Pieces): Generator<string, undefined> {
  let batch = ''
  for (const piece of pieces) {
    batch += piece
    if (batch.length < batchLength) continue
    yield batch
    batch = ''
  }
  yield batch
}

function fingerprint(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8)
}
