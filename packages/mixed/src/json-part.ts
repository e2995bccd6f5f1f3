import type {ArrayNode, ObjectNode, Value} from '@redata/core'
import {call, type Task} from '@redata/kit'
import {readBareKey, readBareValue, readString} from './json-scalars.ts'
import {isQuote, type Parts, startsJson, startsYaml} from './parts.ts'

/** Reads the object or array whose bracket comes next. Commas count as space. */
export function* readJson(parts: Parts, outerDepth: number): Task<ObjectNode | ArrayNode> {
  const {input} = parts
  const depth = outerDepth + 1
  const start = input.index++
  const type = input.text[start] === '{' ? 'object' : 'array'
  const closer = type === 'object' ? '}' : ']'
  const node: ObjectNode | ArrayNode = {type, children: [], start, end: start}
  parts.admit(start, depth)

  while (hasEntry(parts, start, closer)) {
    if (node.type === 'array') {
      node.children.push(yield* readValue(parts, depth, closer))
    } else {
      const keyStart = input.index
      const name = readKey(parts)
      const value = yield* readValue(parts, depth, closer)
      node.children.push({type: 'member', name, children: [value], start: keyStart, end: value.end})
    }
  }
  node.end = input.index
  return node
}

/** Moves to the next entry, or else past the closer of what opened at `start`. */
function hasEntry({input}: Parts, start: number, closer: string): boolean {
  do input.skipSpace()
  while (input.take(','))
  if (input.take(closer)) return false

  const found = input.text[input.index]
  if (found === undefined) {
    const reason = `Unexpected end of input, expected \`${closer}\`; the text may be truncated`
    input.fail('unexpected-end', reason, input.index, start)
  }
  if (found === '}' || found === ']') {
    input.fail(
      'mismatched-bracket',
      `Unexpected \`${found}\`, expected \`${closer}\``,
      input.index,
      start
    )
  }
  return true
}

function readKey(parts: Parts): string {
  const {input} = parts
  parts.admit(input.index, 0)
  const name = isQuote(input.text[input.index]) ? readString(input).value : readBareKey(parts)
  input.skipSpace()
  input.expect(':', '`:` and a value')
  input.skipSpace()
  return name
}

function* readValue(parts: Parts, depth: number, closer: string): Task<Value> {
  const {text, index} = parts.input
  if (startsJson(text, index)) return yield* call(parts.json(depth))
  if (text[index] === '<') return yield* call(parts.xml(depth))
  if (startsYaml(text, index)) return yield* call(parts.yaml(depth, closer))
  parts.admit(index, depth)
  return isQuote(text[index]) ? readString(parts.input) : readBareValue(parts)
}
