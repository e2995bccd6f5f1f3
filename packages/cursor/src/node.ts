import {readFile} from 'node:fs/promises'
import {resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Nodes} from '@redata/core'
import {badOption, createMessage, fileError, quote} from '@redata/core/internal'
import {writeFileAtomic} from '@redata/core/node'
import {type ParseOptions, type StringifyOptions, toBytes} from 'redata'
import {builtin, formatOfOutput} from 'redata/internal'
import {Cursor} from './cursor.ts'
import {source} from './open.ts'

/** The file that each tree was loaded from, and the format that was asked for. */
const homes = new WeakMap<Nodes, {filename: string; from: ParseOptions['from']}>()

/** Opens a file. Its format is `from`, else by extension, else by content. */
export async function load(file: string | URL, options?: ParseOptions | null): Promise<Cursor> {
  const filename = pathOf(file)
  const bytes = await readFile(filename).catch((error: unknown) => {
    throw fileError('read', filename, error)
  })
  const cursor = Cursor.open(bytes, {filename, ...options})
  homes.set(cursor.tree, {filename: resolve(filename), from: options?.from})
  return cursor
}

/**
 * Writes the whole tree that a cursor is in, by default to the file that it was loaded from. The
 * file is replaced whole or not at all. It keeps its format unless `to` is given, and another file
 * gets that of its extension.
 */
export async function save(
  cursor: Cursor,
  file?: string | URL | null,
  options?: StringifyOptions | null
): Promise<void> {
  const {tree} = cursor
  const home = homes.get(tree)
  const filename = file ? resolve(pathOf(file)) : home?.filename
  if (filename === undefined)
    throw badOption(source, 'file', file, 'a path, as this tree was not loaded from one')
  const origin = tree.type === 'root' ? tree.origin : undefined
  const isHome = filename === home?.filename
  const byName = (isHome && home.from) || builtin.byExtension(filename)
  const to = options?.to ?? (isHome && origin ? undefined : byName)
  if (!to && origin && formatOfOutput(tree, {}).name !== origin.format) {
    const reason = `The text was read as ${quote(origin.format)}, which cannot be written; choose a format with \`to\`, or load it with \`from\` to see what is wrong with it`
    throw createMessage({source, ruleId: 'format-changed', reason, filename})
  }
  const reformat = options?.indent !== undefined
  await writeFileAtomic(filename, toBytes(tree, {reformat, filename, ...options, to}))
}

function pathOf(file: string | URL): string {
  return file instanceof URL ? fileURLToPath(file) : file
}
