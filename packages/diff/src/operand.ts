import {type Context, fromJs, type Nodes, type Root, type Value} from '@redata/core'
import {
  Aliases,
  asRoot,
  badOption,
  Job,
  mapRoot,
  sourceOf,
  vocabularyOf
} from '@redata/core/internal'
import {type DiffOptions, type PairOptions, source} from './options.ts'

/** One of the two trees that a function is given, with the job that speaks about its text. */
export class Operand {
  readonly root: Root
  readonly job: Job
  readonly context: Context
  readonly aliases: Aliases
  readonly isMarkup: boolean

  constructor(tree: Nodes, options: PairOptions) {
    this.job = new Job(options, tree ? sourceOf(tree) : undefined)
    this.context = this.job.context(source)
    this.root = asRoot(tree, this.job.core)
    this.aliases = new Aliases(this.job.core, this.root)
    const documents = this.root.children
    this.isMarkup =
      documents.length > 0 && documents.every((document) => vocabularyOf(document) === 'markup')
  }

  /** The second argument. */
  static second(tree: Nodes, options: PairOptions): Operand {
    return new Operand(tree, {...options, filename: options.secondFilename})
  }

  /** A patch or an override, which may also be plain JavaScript. */
  static ofChanges(given: unknown, name: string, options: PairOptions): Operand {
    // Taken as data, the text of a file would replace the whole document with one string.
    if (typeof given === 'string' || ArrayBuffer.isView(given))
      throw badOption(source, name, given, 'a tree or plain data; make a tree of text with `parse`')
    return Operand.second(isTree(given) ? given : fromJs(given, options), options)
  }

  /** The value of each document. Markup is seen through a mapping, and only `onMessage` hears of that. */
  values({mapping, onMessage}: DiffOptions = {}): Value[] {
    const job = new Job({...this.job.options, mapping, onMessage}, this.job.text)
    const {children} = this.root.children.length > 0 ? mapRoot(this.root, 'values', job) : this.root
    job.report()
    return children.map(
      (document) =>
        (document.children[0] as Value | undefined) ??
        this.context.fail('invalid-tree', 'A document is empty, expected one value', document)
    )
  }
}

const topTypes: readonly unknown[] = ['root', 'document', 'object', 'array', 'element']

/** Data often has a `type`, as in JSON Schema, so only a parent of other nodes counts as a tree. */
function isTree(given: unknown): given is Nodes {
  const {type, children} = (given ?? {}) as Record<string, unknown>
  return (
    topTypes.includes(type) &&
    Array.isArray(children) &&
    children.every((child) => typeof child?.type === 'string')
  )
}
