const keyword = /^(?:[Nn]ull|NULL|[Tt]rue|TRUE|[Ff]alse|FALSE)$/
const lowerCaseBit = 0x20
const lowerF = 0x66
const lowerN = 0x6e
const lowerT = 0x74

/** The null or boolean that the core schema reads in some text, if it reads one. */
export function readKeyword(text: string): boolean | null | undefined {
  if (text === '' || text === '~') return null
  const first = text.charCodeAt(0) | lowerCaseBit
  const value =
    first === lowerN ? null : first === lowerT ? true : first === lowerF ? false : undefined
  return value !== undefined && text.length <= 5 && keyword.test(text) ? value : undefined
}
