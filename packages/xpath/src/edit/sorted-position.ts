type Order = (left: string, right: string) => number

const byCode: Order = (left, right) => (left < right ? -1 : left > right ? 1 : 0)

/** Cargo sorts by character codes and npm as a dictionary does, while people count 9 before 10. */
const orders: ReadonlyArray<() => Order> = [
  () => byCode,
  () => (left, right) => byCode(left.toLowerCase(), right.toLowerCase()),
  () => new Intl.Collator('en').compare,
  () => new Intl.Collator('en', {numeric: true}).compare
]

let made: Order[] | undefined

/** Where a text goes among others, in the order that they keep best. */
export function sortedPosition(texts: readonly string[], text: string): number {
  const all = [...texts, text]
  if (all.every((each) => /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(each)))
    return bestPosition(texts, text, (left, right) => Number(left) - Number(right))
  made ??= orders.map((make) => make())
  // Of orders that fit equally well, the last is nearest to what people expect.
  const faults = made.map((order) => faultsOf(texts, order))
  return bestPosition(texts, text, made[faults.lastIndexOf(Math.min(...faults))] as Order)
}

function faultsOf(texts: readonly string[], order: Order): number {
  return texts.filter((each, index) => index > 0 && order(texts[index - 1] as string, each) > 0)
    .length
}

/** The position with the fewest texts on its wrong side, so that a stray one misleads nothing. */
function bestPosition(texts: readonly string[], text: string, order: Order): number {
  let position = 0
  let wrong = 0
  let fewest = 0
  for (const [index, each] of texts.entries()) {
    wrong += order(each, text) > 0 ? 1 : -1
    if (wrong > fewest) continue
    fewest = wrong
    position = index + 1
  }
  return position
}
