import type {Context, Nodes, Range, Root} from '@redata/core'
import {copyTree, isMessage, quote, spliced} from '@redata/core/internal'
import {countComments, dropDoubledComments, hasAllComments} from './comments.ts'
import {linesOf, mapVersions, mergeItems} from './hunks.ts'
import {type TextChange, textChanges} from './layout.ts'
import {asReadBack, lostWord} from './leeway.ts'
import {type ListRules, type MergedTree, mergeTrees} from './merge-trees.ts'
import {type Part, PartReader} from './parts.ts'
import type {Conflict, Side, ThreeWayOptions, Versions} from './types.ts'

/** The merged text with every conflict settled one way. */
export interface Settled {
  text: string
  conflicts: Conflict[]
}

/** How much text may be read to choose between ways to write a merge. It keeps the work linear. */
const trialSize = 8_000_000
const leastTrials = 4

/** Merges three trees, and finds the text that reads as the result. */
export class TextMerger {
  readonly #reader = new PartReader()
  readonly #hashes = new WeakMap<Root, number>()
  readonly #trees: Versions<Root>
  readonly #texts: Versions<string>
  readonly #roots: Versions<Part>
  readonly #rules: ListRules
  readonly #context: Context<ThreeWayOptions>
  #theirDataInBase: string | undefined
  #trials = 0

  constructor(trees: Versions<Root>, rules: ListRules, context: Context<ThreeWayOptions>) {
    this.#trees = trees
    this.#texts = mapVersions(trees, ({origin}) => origin?.text ?? '')
    this.#roots = mapVersions(trees, (tree) => this.#reader.read(tree))
    this.#rules = rules
    this.#context = context
  }

  settle(winner: Side): Settled {
    const merged = mergeTrees(this.#roots, this.#rules, winner)
    const {tree, conflicts} = merged
    dropDoubledComments(tree, mapVersions(this.#trees, countComments))
    const text = conflicts.length === 0 ? this.#byLines(tree) : undefined
    return text === undefined ? this.#byPrinting(merged, winner) : {text, conflicts}
  }

  /** Refuses a final text, with any markers, from which a change has dropped out. */
  checkComplete(text: string): void {
    const lost = lostWord(this.#texts, text)
    if (lost !== undefined) this.#fail(`it lacks the new text ${quote(lost)}`)
  }

  /** Whether a text can be read. When the trials are used up, it is taken to be. */
  isValid = (text: string): boolean => !this.#mayTry(text) || this.#read(text) !== undefined

  /** A plain merge of lines, if it reads as the merged tree. It has the very text of both sides. */
  #byLines(tree: Root): string | undefined {
    const {items, isClean} = mergeItems(mapVersions(this.#texts, linesOf), 'ours', true)
    const text = items.join('')
    const read = isClean ? this.#read(text) : undefined
    if (!read || this.#hashOf(read) !== this.#hashOf(tree)) return undefined
    return hasAllComments(countComments(read), countComments(tree)) ? text : undefined
  }

  /**
   * Prints the tree in our layout, which spells their changes as the format's writer does. The base
   * is printed with their changes likewise. What still tells that from their text is their quoting,
   * spacing and all else that no tree holds, and is carried over wherever the data stays the same.
   */
  #byPrinting({tree, conflicts, overruled}: MergedTree, winner: Side): Settled {
    const ours = this.#print(tree)
    const printed = this.#read(ours) ?? this.#fail('it cannot be read')
    const hashes = [this.#hashOf(tree), this.#hashOf(printed)]
    let result = printed
    const comments = countComments(printed)
    const apply = (changes: readonly TextChange[]): string => spliced(ours, changes, this.#context)
    const holds = (changes: readonly TextChange[]): boolean => {
      const read = this.#read(apply(changes))
      const isSame = read !== undefined && hashes.includes(this.#hashOf(read))
      if (!isSame || !hasAllComments(countComments(read), comments)) return false
      result = read
      return true
    }

    const {base, theirs} = this.#roots
    this.#theirDataInBase ??= this.#print(
      mergeTrees({base, ours: base, theirs}, this.#rules, 'theirs').tree
    )
    const texts = {base: this.#theirDataInBase, ours, theirs: this.#texts.theirs}
    const changes = textChanges(texts, rangeOfData(printed), overruled)
    const free = changes.filter(({isContested}) => !isContested)
    const contested = changes.filter(({isContested}) => isContested)
    const carried = this.#takeWhatHolds([], free, holds, ours)
    const looseHashOf = (each: Root): number => this.#hashOf(asReadBack(each, this.#trees.base))
    if (this.#hashOf(result) !== hashes[0] && looseHashOf(result) !== looseHashOf(tree))
      this.#fail('it holds other data than the two sides ask for')
    if (!hasAllComments(countComments(result), countComments(tree)))
      this.#fail('it lacks a comment')

    // What both changed is a conflict only if no data hangs on it, as in the body below front matter.
    const all = this.#takeWhatHolds(carried, contested, holds, ours)
    const isLast = winner === 'theirs' || conflicts.length === 0
    if (isLast && all.length < changes.length) {
      const reason = 'Some of their layout or spelling does not fit our changes, and is left out'
      this.#context.warn('layout-not-merged', reason)
    }
    if (all.length > carried.length) {
      const reason = 'Both sides changed text that is neither data nor a comment'
      conflicts.push({document: 0, path: '/', reason})
    }
    return {text: apply(winner === 'theirs' ? all : carried), conflicts}
  }

  /** Adds to `taken` as many of some changes as hold, by trying all of them and then each half. */
  #takeWhatHolds(
    taken: readonly TextChange[],
    changes: readonly TextChange[],
    holds: (changes: readonly TextChange[]) => boolean,
    text: string
  ): readonly TextChange[] {
    if (changes.length === 0) return taken
    const all = taken.concat(changes)
    if (holds(all)) return all
    if (changes.length === 1) return taken
    if (!this.#mayTry(text)) this.#fail('too much of their layout does not fit our changes')
    const half = changes.length >> 1
    const first = this.#takeWhatHolds(taken, changes.slice(0, half), holds, text)
    return this.#takeWhatHolds(first, changes.slice(half), holds, text)
  }

  #print(tree: Root): string {
    const {format} = this.#context.options
    try {
      const text = format.stringify(format.vocabulary === 'markup' ? byNames(tree) : tree, {
        ...this.#context.options,
        onMessage(message) {
          if (message.ruleId === 'layout-dropped' && message.fatal === false) throw message
        }
      })
      return tree.origin?.bom ? text.replace(/^\ufeff/, '') : text
    } catch (error) {
      if (!isMessage(error)) throw error
      return this.#fail(`it cannot be written (${error.reason})`)
    }
  }

  #read(text: string): Root | undefined {
    const {options} = this.#context
    try {
      return options.format.parse(text, {...options, onMessage: undefined, position: false})
    } catch (error) {
      if (!isMessage(error)) throw error
      return undefined
    }
  }

  #hashOf(tree: Root): number {
    const hash = this.#hashes.get(tree) ?? this.#reader.read(tree).hash
    this.#hashes.set(tree, hash)
    return hash
  }

  #mayTry(text: string): boolean {
    return ++this.#trials <= leastTrials || this.#trials * text.length <= trialSize
  }

  #fail(cause: string): never {
    return this.#context.fail('merge-mismatch', `The merged text does not read back: ${cause}`)
  }
}

/** Without their namespaces, names mean what the merged declarations say. */
function byNames(tree: Root): Root {
  return copyTree(tree, <Node extends Nodes>(node: Node) => ({...node, namespace: undefined}))
}

function rangeOfData({children}: Root): Range | undefined {
  const [start = 0, end = 0] = [children[0]?.start, children.at(-1)?.end]
  return start < end ? {start, end} : undefined
}
