/** Puts the UTF-16 code units of a text into an array. */
export function copyCodes(text: string, codes: Uint16Array): void {
  for (let index = 0; index < text.length; index++) codes[index] = text.charCodeAt(index)
}
