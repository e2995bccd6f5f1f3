import {build, expandAliases, isScalar, type Nodes, type Value} from '@redata/core'
import {isMessage, Job, nearest, quote, sourceOf} from '@redata/core/internal'
import {type AnyEdit, checkEdit} from '@redata/xpath/internal'
import {source} from '../errors.ts'
import {displayName} from '../input/files.ts'
import type {Session} from '../session.ts'
import {insideOf} from '../xpath/inside.ts'
import {readAside} from './value-file.ts'

const switches = ['optional', 'create', 'sorted']
const texts = ['op', 'path', 'expr', 'name', 'before', 'after', 'comment', 'inside', 'insideFormat']
const names = [...texts, ...switches, 'value']

type Fail = (reason: string, node: Nodes) => never

/** The edits that a file lists, as `edit` of the library takes them. */
export async function readScript(session: Session, file: string): Promise<AnyEdit[]> {
  const {flags, reporter} = session
  const options = {filename: displayName(file), onMessage: reporter.onMessage}
  const read = await readAside(session, file)
  const context = new Job(options, sourceOf(read)).context(source)
  const fail: Fail = (reason, node) => context.fail('invalid-script', reason, node)
  const entries = expandAliases(read, options).children.flatMap(({children}) =>
    children.flatMap(entriesOf)
  )
  const edits: AnyEdit[] = []
  for (const [index, entry] of entries.entries()) {
    const own = fieldsOf(entry, fail)
    const {inside, insideFormat} = own as Record<string, string | undefined>
    const fields = {
      optional: flags.optional,
      create: flags.create,
      ...own,
      ...(await insideOf(session, inside, insideFormat))
    }
    try {
      checkEdit(fields, `edits[${index}]`)
    } catch (error) {
      if (isMessage(error)) fail(error.reason, entry)
      throw error
    }
    edits.push(fields as unknown as AnyEdit)
  }
  return edits
}

/** A document is a list of edits or just one. TOML has no list at the top, so it may be under `edits`. */
function entriesOf(top: Nodes): Nodes[] {
  const [only, second] = top.type === 'object' ? top.children : []
  const list = only?.name === 'edits' && !second ? (only.children[0] as Value) : top
  if (list.type === 'null') return []
  return list.type === 'array' ? list.children : [list]
}

function fieldsOf(entry: Nodes, fail: Fail): Record<string, unknown> {
  if (entry.type !== 'object')
    fail(`Expected an edit such as \`{op: delete, path: /a}\`, found this ${entry.type}`, entry)
  const fields: Record<string, unknown> = {}
  for (const member of entry.children) {
    const {name} = member
    const value = member.children[0] as Value
    if (!names.includes(name)) {
      const meant = nearest(name, names)
      const hint = meant ? `; did you mean ${quote(meant)}?` : ''
      fail(`An edit has no field ${quote(name)}${hint}`, member)
    }
    const type = switches.includes(name) ? 'boolean' : 'string'
    // A value stays a node, so that a number keeps its digits and a date its type.
    if (name === 'value') fields[name] = build.document(value)
    else if (isScalar(value) && value.type === type) fields[name] = value.value
    else fail(`Expected a ${type} for ${quote(name)}, found this ${value.type}`, value)
  }
  return fields
}
