import type {Charset} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Origin, Root} from '../contracts/nodes.ts'
import type {WriteOptions} from '../contracts/options.ts'
import {Job} from '../messages/job.ts'
import {isMessage} from '../messages/message.ts'
import {SourceText} from '../messages/source-text.ts'
import {buildTree} from '../read/build-tree.ts'
import {writeContext} from '../write/write-context.ts'
import {findDamage} from './find-damage.ts'

/** Has a format tidy a text, and reads the result back. `known` is the tree of the text. */
export function tidyText(
  format: FormatDefinition,
  origin: Pick<Origin, 'text' | 'options' | 'lists'>,
  job: Job<WriteOptions>,
  charset: Charset,
  known?: Root
): string {
  const {text} = origin
  const {core} = job
  if (!format.tidy) {
    core.warn(
      'not-tidied',
      `The format ${format.name} has no rules of layout, so the text stays as it is`
    )
    return text
  }
  const readOptions = {...origin.options, ...origin.lists, ...core.limits}
  const read = (each: string): Root =>
    buildTree(format, each, new Job(readOptions, new SourceText(each)))
  const refuse = (why: string, place?: number): never =>
    core.fail('tidy-mismatch', `The text cannot be tidied, since ${why}`, place)

  const original = known ?? read(text)
  let latest = {text, tree: original}
  function parse(each: string): Root {
    try {
      if (each !== latest.text) latest = {text: each, tree: read(each)}
      return latest.tree
    } catch (error) {
      if (!isMessage(error)) throw error
      return refuse(`the result would not be readable: ${error.reason}`)
    }
  }

  const eol = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
  const result = format.tidy(text, {...writeContext(format, job, charset), eol, parse})
  if (result === text) return text
  const damage = findDamage(original, parse(result), format, job.options.sortKeys === true)
  return damage ? refuse(`that would change ${damage.what}`, damage.start) : result
}
