const placeFields = new Set(['start', 'end', 'position', 'origin'])

/** A tree without what ties it to its source, so that two trees compare by content. */
export function bare(tree, ...alsoWithout) {
  return JSON.parse(
    JSON.stringify(tree, (key, value) =>
      placeFields.has(key) || alsoWithout.includes(key) ? undefined : value
    )
  )
}

/** A root with one document for each value or element. */
export function rootOf(...contents) {
  return {type: 'root', children: contents.map((node) => ({type: 'document', children: [node]}))}
}

/** The message that a call throws. */
export function failureOf(call) {
  try {
    call()
  } catch (error) {
    return error
  }
  throw new Error('Expected the call to throw')
}

/** The result of a call that takes `onMessage`, and the messages that it gave. */
export function withMessages(call) {
  const messages = []
  const result = call((message) => messages.push(message))
  return {result, messages, ruleIds: messages.map((message) => message.ruleId)}
}

/** Text or bytes as an async iterable of pieces of one size. */
export async function* inChunks(input, size = 1) {
  for (let index = 0; index < input.length; index += size) yield input.slice(index, index + size)
}

/** Everything that an async iterable gives. */
export async function collect(iterable) {
  const items = []
  for await (const item of iterable) items.push(item)
  return items
}
