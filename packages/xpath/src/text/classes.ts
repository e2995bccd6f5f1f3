import {insert, lookUp, type SearchTree} from '../model/search-tree.ts'

/**
 * Numbers strings from 0 as they come, with one number for all that compare equal. This stands in
 * for hashing, since `Intl` tells nothing of a string but how it compares.
 */
export function classifier(
  compare: (left: string, right: string) => number
): (text: string) => number {
  const seen = new Map<string, number>()
  let classes: SearchTree<number>
  let count = 0
  return (text) => {
    let number = seen.get(text) ?? lookUp(classes, text, compare)
    if (number === undefined) {
      number = count++
      classes = insert(classes, text, number, compare)
    }
    seen.set(text, number)
    return number
  }
}
