import {readFileSync, statSync} from 'node:fs'
import {resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Root} from '@redata/core'
import {fileError, isMessage, Job, quote, sourceOf} from '@redata/core/internal'
import type {CustomFunction, Item} from '@redata/xpath'
import {fail, nodeOf, unwrap, withCode, wrap} from '@redata/xpath/internal'
import {yamlFormat} from '@redata/yaml'
import type {Registry} from 'redata/internal'
import {failure} from '../errors.ts'
import {type InputOptions, optionsOf} from '../input/input.ts'
import {limitsForHeap} from '../input/limits.ts'
import type {Session} from '../session.ts'

/** `doc`, `doc-available` and `parse-yaml`, for which the library has no files and no readers. */
export async function readingFunctions(session: Session): Promise<Record<string, CustomFunction>> {
  const {flags, formats, io} = session
  // An expression cannot wait for a format to load.
  const registry = await formats.all()
  const limits = limitsForHeap(await io.heapLimit(), 'edit', 'values')
  const standard = flags.standard ?? false
  const known = new Map<string, Item[]>()

  function documentsOf(tree: Root, options: InputOptions): Item[] {
    const job = new Job(options, sourceOf(tree))
    return tree.children.map((document) => wrap(nodeOf(document, {standard, job})))
  }

  /** Each file is read once, so that it gives the very same nodes each time. */
  function doc(name: string): Item[] {
    const path = pathOf(name)
    // `-f` and `--encoding` are about the inputs.
    const options = {...optionsOf(session, name, limits), encoding: undefined}
    const documents =
      known.get(path) ??
      withCode('FODC0002', `load ${quote(name)}`, () =>
        documentsOf(readTree(path, registry, options), options)
      )
    known.set(path, documents)
    return documents
  }

  function isAvailable(name: string): boolean {
    try {
      doc(name)
      return true
    } catch {
      return false
    }
  }

  function parseYaml(text: string): Item[] {
    const options = {...optionsOf(session, '<parse-yaml>', limits), encoding: undefined}
    const tree = withCode('FODC0006', 'read the YAML', () => yamlFormat.parse(text, options))
    return documentsOf(tree, {...options, filename: undefined})
  }

  return {
    doc: ofText('doc', doc),
    'doc-available': ofText('doc-available', isAvailable, false),
    ...(standard ? {} : {'parse-yaml': ofText('parse-yaml', parseYaml)})
  }
}

/** A function of one text, which gives `otherwise` for none. */
function ofText(
  name: string,
  body: (text: string) => unknown,
  otherwise?: unknown
): CustomFunction {
  return function call(value: unknown): unknown {
    const [items = [], extra] = this.items
    if (this.items.length === 0 || extra || items.length > 1)
      fail(
        'XPTY0004',
        `The function ${quote(name)} takes one text; for many, use \`… ! ${name}(.)\``
      )
    if (value === undefined || value === null) return otherwise
    const item = unwrap(items[0])
    return body(item?.kind === 'node' ? item.stringValue() : String(value))
  }
}

function pathOf(name: string): string {
  if (/^file:\/\/(?:localhost)?\//i.test(name)) return fileURLToPath(name)
  // Two slashes start a share on Windows, which is the network too.
  if (!/^(?:[a-z][a-z\d+.-]+:\/\/|[/\\]{2})/i.test(name)) return resolve(name)
  return fail('FODC0002', `Cannot read ${quote(name)}, as \`doc\` reads only local files`)
}

function readTree(path: string, registry: Registry, options: InputOptions): Root {
  const bytes = readBytes(path, options)
  const format = registry.detect(bytes, path, (cause) => {
    throw failure('unknown-format', cause)
  })
  return format.parse(bytes, options)
}

function readBytes(path: string, options: InputOptions): Uint8Array {
  const {core} = new Job(options)
  try {
    const stats = statSync(path)
    // A device may never end.
    if (!stats.isFile()) throw failure('cannot-read', 'It is not a regular file')
    if (stats.size > core.limits.maxSize) core.failLimit('maxSize')
    return readFileSync(path)
  } catch (error) {
    throw isMessage(error) ? error : fileError('read', path, error)
  }
}
