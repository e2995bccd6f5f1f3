import {localNameOf, nameClass, nameStartClass, prefixOf} from '../markup/names.ts'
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
  /** The name as written, or the key in quotes. */
  name: string
  /** Its part before the colon, which may be `*`. Absent for a key and for `*`, which have no namespace. */
  prefix: string | undefined
  /** Absent for a `*`. */
  localName: string | undefined
}

export function parsePattern(pattern: string): Step[] {
  const text = pattern.trim()
  if (text === '/') return []
  const name = `[${nameStartClass}][${nameClass}]*`
  const quoted = `"(?:[^"]|"")*"|'(?:[^']|'')*'`
  const step = new RegExp(`(//?|^)(?:(@?)((?:\\*|${name})(?::(?:\\*|${name}))?)|(${quoted}))`, 'uy')
  const steps: Step[] = []
  do {
    const index = step.lastIndex
    const match = step.exec(text)
    if (!match || steps.length === mostSteps) throw invalidPattern(text, index)
    const [, slashes, at, bare, key] = match
    const test = bare === undefined ? keyTest(key as string) : nameTest(bare)
    steps.push({anyDepth: slashes === '//', isAttribute: at === '@', ...test})
  } while (step.lastIndex < text.length)
  return steps
}

type Test = Pick<Step, 'name' | 'prefix' | 'localName'>

function nameTest(name: string): Test {
  const localName = localNameOf(name)
  const prefix = name === '*' ? undefined : prefixOf(name)
  return {name, prefix, localName: localName === '*' ? undefined : localName}
}

function keyTest(quoted: string): Test {
  const delimiter = quoted.charAt(0)
  const name = quoted.slice(1, -1).replaceAll(delimiter + delimiter, delimiter)
  return {name, prefix: undefined, localName: name}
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
