import {nameClass, nameStartClass} from '../markup/names.ts'
import {coreSource} from '../messages/limits.ts'
import {createMessage} from '../messages/message.ts'
import {SourceText} from '../messages/source-text.ts'
import {quote} from '../messages/text.ts'

/** A state of the matcher has one bit for each step. */
const mostSteps = 30

export interface Step {
  /** Whether it follows `//`. */
  anyDepth: boolean
  isAttribute: boolean
  /** Absent for `*`. */
  name: string | undefined
}

export function parsePattern(pattern: string): Step[] {
  const text = pattern.trim()
  if (text === '/') return []
  const name = `[${nameStartClass}][${nameClass}]*`
  const quoted = `"(?:[^"]|"")*"|'(?:[^']|'')*'`
  const step = new RegExp(`(//?|^)(?:(@?)(\\*|${name}(?::${name})?)|(${quoted}))`, 'uy')
  const steps: Step[] = []
  do {
    const index = step.lastIndex
    const match = step.exec(text)
    if (!match || steps.length === mostSteps) throw invalidPattern(text, index)
    const [, slashes, at, bare, key] = match
    const delimiter = key?.[0] ?? ''
    steps.push({
      anyDepth: slashes === '//',
      isAttribute: at === '@',
      name:
        bare === '*'
          ? undefined
          : (bare ?? key?.slice(1, -1).replaceAll(delimiter + delimiter, delimiter))
    })
  } while (step.lastIndex < text.length)
  return steps
}

function invalidPattern(text: string, place: number): Error {
  const expected = `up to ${mostSteps} steps such as \`/a/b\`, \`//b\`, \`/*\` or \`/"a key"\`, without predicates`
  return createMessage({
    source: coreSource,
    ruleId: 'invalid-pattern',
    reason: `Cannot use ${quote(text)} as a pattern, expected ${expected}`,
    text: new SourceText(text),
    place
  })
}
