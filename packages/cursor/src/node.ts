import {readFile} from 'node:fs/promises'
import {resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Nodes} from '@redata/core'
import {badOption, fileError} from '@redata/core/internal'
import {writeFileAtomic} from '@redata/core/node'
import {type ParseOptions, type StringifyOptions, toBytes} from 'redata'
import {builtin} from 'redata/internal'
import {Cursor} from './cursor.ts'
import {source} from './open.ts'

const loadedFrom = new WeakMap<Nodes, string>()

/** Opens a file. Its format is `from`, else by extension, else by content. */
export async function load(file: string | URL, options?: ParseOptions | null): Promise<Cursor> {
  const filename = pathOf(file)
  const bytes = await readFile(filename).catch((error: unknown) => {
    throw fileError('read', filename, error)
  })
  const cursor = Cursor.open(bytes, {filename, ...options})
  loadedFrom.set(cursor.tree, resolve(filename))
  return cursor
}

/**
 * Writes the whole tree that a cursor is in, by default to the file that it was loaded from. The
 * file is replaced whole or not at all. Another file gets the format of its extension.
 */
export async function save(
  cursor: Cursor,
  file?: string | URL | null,
  options?: StringifyOptions | null
): Promise<void> {
  const {tree} = cursor
  const home = loadedFrom.get(tree)
  const filename = file ? resolve(pathOf(file)) : home
  if (filename === undefined)
    throw badOption(source, 'file', file, 'a path, as this tree was not loaded from one')
  const keepsFormat = filename === home && tree.type === 'root' && tree.origin !== undefined
  const to = keepsFormat ? undefined : builtin.byExtension(filename)
  const reformat = options?.indent !== undefined
  await writeFileAtomic(filename, toBytes(tree, {to, reformat, filename, ...options}))
}

function pathOf(file: string | URL): string {
  return file instanceof URL ? fileURLToPath(file) : file
}
