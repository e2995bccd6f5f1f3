import {isMarkup, type Root} from '@redata/core'
import {printable} from '@redata/core/internal'
import {type Change, createPatch, diff, type Side} from '@redata/diff'
import {jsonFormat} from '@redata/json'
import {usageError} from '../errors.ts'
import {checkOneStdin} from '../input/files.ts'
import type {Input} from '../input/input.ts'
import {type Loaded, loadAll} from '../input/trees.ts'
import {deliver} from '../output/deliver.ts'
import {formatForPart} from '../output/output-format.ts'
import {type Paint, paintFor} from '../output/paint.ts'
import type {Session} from '../session.ts'

export async function run(session: Session, files: string[]): Promise<void> {
  const {flags, io, reporter, to = jsonFormat} = session
  checkOneStdin(files)
  if (flags.to !== undefined && !flags.patch) {
    throw usageError('`-t` gives the format of a patch; add `--patch`, or leave it out')
  }
  const [before, after] = (await loadAll(session, files)) as [Loaded, Loaded]
  session.leftOut.push(...files)
  const {key, ignore} = flags
  const options = {...before.input.options, secondFilename: after.input.name, key, ignore}

  if (flags.patch) {
    const patch = createPatch(before.tree, after.tree, options)
    if (hasOperations(patch)) reporter.answerNo()
    return deliver(session, [to.stringify(patch, options)])
  }
  const changes = diff(before.tree, after.tree, options)
  if (changes.length > 0) reporter.answerNo()
  const paint = paintFor(io.stdout, flags.output === undefined ? io.env : {NO_COLOR: '1'})
  await deliver(session, [changes.map((change) => describe(change, before, after, paint)).join('')])
}

function hasOperations({children: [document]}: Root): boolean {
  const list = document?.children[0]
  return list?.type === 'array' && list.children.length > 0
}

function describe(change: Change, before: Loaded, after: Loaded, paint: Paint): string {
  const sides = [
    {side: change.before, input: before.input, sign: '-', colour: 'red'},
    {side: change.after, input: after.input, sign: '+', colour: 'green'}
  ] as const
  const isStream = before.tree.children.length > 1 || after.tree.children.length > 1
  const places = isStream ? [`document ${change.document + 1}`] : []
  let values = ''
  for (const {side, input, sign, colour} of sides) {
    if (!side) continue
    if (side.place) places.push(`${input.name}:${side.place.line}:${side.place.column}`)
    for (const line of spell(side, input).split('\n')) {
      values += `${paint(colour, `${sign} ${printable(line)}`)}\n`
    }
  }
  const where = places.length > 0 ? `  ${paint('dim', printable(`(${places.join(', ')})`))}` : ''
  return `${paint('bold', printable(change.path))}${where}\n${values}`
}

/** Strings are always quoted, so that a change of type shows. */
function spell({node}: Side, {format, options}: Input): string {
  if (node.type === 'instruction') return `<?${node.name} ${node.value}?>`
  if ('value' in node) {
    const tag = 'tag' in node && node.tag !== undefined ? `${node.tag} ` : ''
    return tag + (node.type === 'number' ? node.value : JSON.stringify(node.value))
  }
  const own = formatForPart(node, isMarkup(node) ? 'markup' : 'values', format)
  return own.stringify(node, {...options, onMessage: undefined}).trimEnd()
}
