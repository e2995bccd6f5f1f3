import type {Random} from '../edits/random.ts'

/**
 * Rules by name, starting at `start`. In an alternative, `«name»` stands for a rule, and `«>name»`
 * for one whose further lines are indented. A rule's first alternative must not lead back to it.
 */
export type Grammar = Record<string, readonly string[]>

const mostExpansions = 80

/** What trips up readers and writers of any format. */
export const oddCharacters = [
  ...'\0\x07\x1b\x7f\x85\x9b\xa0\u2028\u202e\ufeff\ufffe\uffff\t\n\r “é😀',
  ...['\ud800', '\udc00', '\r\n', '\n\n', '\n  ', '__proto__', '\n<<<<<<< ours\n']
]

/** A random text of a grammar. */
export function derive(grammar: Grammar, random: Random): string {
  let budget = random.below(mostExpansions)

  function expand(name: string): string {
    const alternatives = grammar[name]
    if (alternatives?.[0] === undefined) throw new Error(`No rule named ${name}`)
    const isFree = budget-- > 0 || !alternatives.some((each) => each.includes('«'))
    const chosen = isFree ? random.pick(alternatives) : alternatives[0]
    return chosen.replace(/«(>?)(\w+)»/g, (_, indents: string, inner: string) => {
      const text = expand(inner)
      return indents ? text.replaceAll('\n', '\n  ') : text
    })
  }

  return expand('start')
}

/** Makes inputs from a grammar and from samples, and damages half of them a little. */
export function inputsFrom(
  grammar: Grammar,
  samples: readonly string[] = []
): (random: Random) => string {
  const fragments = Object.values(grammar)
    .flat()
    .flatMap((alternative) => alternative.split(/«.*?»/))
    .filter((fragment) => fragment !== '')
  return (random) => {
    const isSample = samples.length > 0 && random.below(8) === 0
    let text = isSample ? random.pick(samples) : derive(grammar, random)
    const changes = isSample || random.below(2) ? 1 + random.below(3) : 0
    for (let count = 0; count < changes; count++) text = damage(text, fragments, random)
    return random.below(12) ? text : text.replaceAll('\n', random.pick(['\r\n', '\r']))
  }
}

function damage(text: string, fragments: string[], random: Random): string {
  const start = random.below(text.length + 1)
  const elsewhere = random.below(text.length + 1)
  const insertion = random.pick([
    '',
    random.pick(oddCharacters),
    random.pick(fragments),
    random.pick([...random.pick(fragments)]),
    text.slice(elsewhere, elsewhere + random.below(20))
  ])
  const removed = random.below(20) ? random.pick([0, 0, 1, 1, 2, 6]) : text.length
  return text.slice(0, start) + insertion + text.slice(start + removed)
}
