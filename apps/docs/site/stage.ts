import {appendFileSync, cpSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {flagsPage} from './annotate-tables.ts'
import {commandReference} from './command-reference.ts'
import {messageIndex} from './message-index.ts'
import {app, manual, repository, staged} from './places.ts'
import {writeReference} from './reference.ts'

/** The folders whose files go into the site as they are. */
export const writtenFolders = [manual, join(app, 'pages')]

/** Brings all pages together afresh, and gives what is wrong with the reference. */
export async function stage(): Promise<string[]> {
  rmSync(staged, {recursive: true, force: true})
  for (const folder of writtenFolders) cpSync(folder, staged, {recursive: true})
  appendFileSync(join(staged, 'index.md'), `\n${formatsOfReadme()}`)
  appendFileSync(join(staged, 'messages.md'), '\nThe [index](message-index.md) has every id.\n')
  writeFileSync(join(staged, flagsPage), await commandReference())
  writeFileSync(join(staged, 'message-index.md'), await messageIndex())
  return writeReference(join(staged, 'reference'))
}

/** The README's section on formats, up to the end of its table. */
function formatsOfReadme(): string {
  const readme = readFileSync(join(repository, 'README.md'), 'utf8')
  const section = /^## Formats\n([^|]*(?:\|.*\n)+)/m.exec(readme)?.[1]
  if (!section) throw new Error('README.md has no table under "## Formats" for the front page')
  return section.replaceAll('](docs/', '](')
}
