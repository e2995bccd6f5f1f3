/** V8 copies shorter slices; longer ones point into the string that they were cut from. */
const shortestView = 13

/** The same text, no longer keeping alive the chunk that it was sliced from. */
export function detach(text: string): string {
  return text.length < shortestView ? text : [text.slice(0, 1), text.slice(1)].join('')
}
