import {cpSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {app, manual, staged} from './places.ts'
import {writeReference} from './reference.ts'

/** The folders whose files go into the site as they are. */
export const writtenFolders = [manual, join(app, 'pages')]

/** Brings all pages together afresh, and gives what is wrong with the reference. */
export async function stage(): Promise<string[]> {
  rmSync(staged, {recursive: true, force: true})
  for (const folder of writtenFolders) cpSync(folder, staged, {recursive: true})
  return writeReference(join(staged, 'reference'))
}
