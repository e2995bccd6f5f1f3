import type {Nodes, Root} from '@redata/core'
import type {CustomFunction} from '@redata/xpath'

/** The XPath function by which a path picks one document of a stream. */
export const documentNumber = 'document-number'

/** Counts the documents of each input from 1, for `document-number(.)`. */
export class DocumentNumbers {
  readonly #numbers = new WeakMap<Nodes, number>()
  #count = 0

  /** For the `functions` option. */
  readonly functions = {[documentNumber]: lookUpIn(this.#numbers)}

  /** Starts on another input. */
  restart(): void {
    this.#count = 0
  }

  add({children}: Root): void {
    for (const document of children) this.#numbers.set(document, ++this.#count)
  }
}

function lookUpIn(numbers: WeakMap<Nodes, number>): CustomFunction {
  return function numberOf(): number | undefined {
    let item = this.items[0]?.[0]
    if (item?.kind !== 'node') throw new Error(`expected a node, as in ${documentNumber}(.)`)
    while (item.parent) item = item.parent
    return numbers.get(item.node)
  }
}
