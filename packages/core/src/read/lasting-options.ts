import type {Origin} from '../contracts/nodes.ts'

/** These concern one call, not how the text is to be understood. */
const passingOptions: readonly string[] = ['filename', 'position', 'encoding', 'from', 'to']

/** The options that can be stored as JSON with the tree. */
export function lastingOptions(given: object): Pick<Origin, 'options' | 'lists'> {
  const entries = Object.entries(given).flatMap(([name, value]) => {
    const isStorable = ['string', 'number', 'boolean'].includes(typeof value)
    if (!isStorable || passingOptions.includes(name)) return []
    return [[name, value === Number.POSITIVE_INFINITY ? Number.MAX_SAFE_INTEGER : value]]
  })
  const options = Object.fromEntries(entries)
  const lists = Object.entries(given).filter(([, value]) => isListOfText(value))
  return lists.length > 0 ? {options, lists: Object.fromEntries(lists)} : {options}
}

function isListOfText(value: unknown): boolean {
  return Array.isArray(value) && value.every((entry) => typeof entry === 'string')
}
