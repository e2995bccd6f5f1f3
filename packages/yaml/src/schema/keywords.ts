const keywords: ReadonlyMap<string, boolean | null> = new Map([
  ['null', null],
  ['Null', null],
  ['NULL', null],
  ['true', true],
  ['True', true],
  ['TRUE', true],
  ['false', false],
  ['False', false],
  ['FALSE', false]
])

/** The null or boolean that the core schema reads in some text, if it reads one. */
export function readKeyword(text: string): boolean | null | undefined {
  if (text === '' || text === '~') return null
  return text.length === 4 || text.length === 5 ? keywords.get(text) : undefined
}
