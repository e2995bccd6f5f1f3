import type {Root} from '@redata/core'
import {
  eachNode,
  escapeName,
  escapePrefixedName,
  isPortableName,
  isQName,
  prefixOf
} from '@redata/core/internal'

/** Turns keys into the names of elements and attributes, as `compact()` does. */
export class Names {
  readonly #trees: readonly Root[]
  #inUse: Set<string> | undefined

  /** A name that one of `trees` has is never escaped, even if some readers refuse it. */
  constructor(trees: readonly Root[]) {
    this.#trees = trees
  }

  /** A colon is taken for the end of a prefix only where that is declared. */
  nameFor(key: string, isDeclared: (prefix: string) => boolean): string {
    const prefix = prefixOf(key)
    const isPrefixed = prefix !== '' && isQName(key) && (prefix === 'xmlns' || isDeclared(prefix))
    const name = isPrefixed ? escapePrefixedName(key) : escapeName(key)
    if (name === key || isPortableName(key)) return name
    this.#inUse ??= namesIn(this.#trees)
    return this.#inUse.has(key) && (isPrefixed || prefix === '') ? key : name
  }
}

function namesIn(trees: readonly Root[]): Set<string> {
  const names = new Set<string>()
  for (const tree of trees) {
    eachNode(tree, (node) => {
      if (node.type === 'element') for (const {name} of [node, ...node.attributes]) names.add(name)
    })
  }
  return names
}
