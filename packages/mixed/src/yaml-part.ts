import type {Document, Root, Sink, Value} from '@redata/core'
import {addComment, call, type Task, TreeBuilder} from '@redata/kit'
import {Anchors, MixedReader, Mixing} from '@redata/yaml/internal'
import {type Parts, startsElement, startsJson} from './parts.ts'

/** Runs the YAML reader, and reads for it the JSON and XML parts that it stops at. */
export class YamlParts {
  readonly #parts: Parts
  readonly #anchors: Anchors

  constructor(parts: Parts) {
    this.#parts = parts
    this.#anchors = new Anchors(parts.context)
  }

  /** Reads a text whose outer syntax is YAML. */
  readDocuments(): Task<Root> {
    return this.#build(0, undefined)
  }

  /** Reads the part whose `---` comes next. */
  *read(depth: number, closer: string): Task<Value> {
    const root = yield* this.#build(depth, closer)
    const {children, comments} = root.children[0] as Document
    const value = children[0] as Value
    for (const where of ['before', 'after'] as const) {
      for (const comment of comments?.[where] ?? []) addComment(value, where, comment)
    }
    return value
  }

  *#build(depth: number, closer: string | undefined): Task<Root> {
    const parts = this.#parts
    const {input, context} = parts
    const {text} = input
    const root: Root = {type: 'root', children: []}
    const builder = new TreeBuilder(context)
    const setting = {
      anchors: this.#anchors,
      depth,
      closer,
      startsPart: (index: number) => startsJson(text, index) || startsElement(text, index)
    }
    const out = this.#inside(root, builder)
    const reader = new MixedReader(out, context, (source) => new Mixing(source, setting))

    builder.open(root)
    const reading = reader.readMixed(text, closer === undefined ? undefined : input.index)
    let step = reading.next()
    while (!step.done) {
      const {start, depth: inner} = step.value
      input.index = start
      step = reading.next(
        yield* call(startsJson(text, start) ? parts.json(inner) : parts.xml(inner))
      )
    }
    input.index = step.value
    builder.close()
    return root
  }

  /** Counts the nodes of all parts together, and gives a root the comments outside documents. */
  #inside(root: Root, builder: TreeBuilder): Sink {
    const parts = this.#parts
    return {
      open(node) {
        parts.admit(node.start ?? 0, 0)
        builder.open(node)
      },
      leaf(node) {
        parts.admit(node.start ?? 0, 0)
        if (node.type === 'comment') addComment(root, 'inside', node)
        else builder.leaf(node)
      },
      close: (end) => builder.close(end)
    }
  }
}
