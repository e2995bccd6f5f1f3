import {build, defineFormat, type Format, type Root} from '@redata/core'
import {stdinOperand} from '../input/files.ts'
import {type Loaded, loadAll} from '../input/trees.ts'
import type {Session} from '../session.ts'

/** Any file as one string, decoded and held to the limits like other input. */
const plainText = defineFormat({
  name: 'text',
  extensions: [],
  vocabulary: 'values',
  read: (text) => build.string(text)
})

/** The VALUE under `--from-file`: a tree if a flag or the file's name gives a format, and else text. */
export async function readValueFile(
  session: Session,
  file: string,
  given: Format | undefined
): Promise<Root | string> {
  const {flags, formats} = session
  const isText = flags.string || flags.expr || given?.definition.readValue
  const known = async (): Promise<Format | undefined> =>
    (await formats.byExtension(file)) ?? formats.loaded.byFilename(file)
  const format = isText ? undefined : (given ?? (await known()))
  // The name alone may leave the choice to the content, as `.conf` does.
  if (format) return readAside(session, file, given)
  const tree = await readAside(session, file, plainText)
  const text = tree.origin?.text ?? ''
  if (isText) return text
  const likely = file === stdinOperand ? formats.loaded.byContent(text) : undefined
  // A file of one line, such as `VERSION`, means that line.
  return likely?.parse(text, {filename: '<stdin>'}) ?? text.replace(/^([^\r\n]*)\r?\n$/, '$1')
}

/** Reads a file that is not an input, so that `-f`, `--encoding` and the transformers pass it by. */
export async function readAside(session: Session, file: string, from?: Format): Promise<Root> {
  const flags = {...session.flags, encoding: undefined, expandAliases: false}
  const [{tree}] = (await loadAll({...session, flags, from, transform: undefined}, [file])) as [
    Loaded
  ]
  session.leftOut.push(file)
  return tree
}
