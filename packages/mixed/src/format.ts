import {defineFormat, type Format, type Input, type ReadOptions, type Root} from '@redata/core'
import {readMixed} from './read.ts'

/** It reads many a plain mistake too, wrongly. So it is offered only where its own syntax stands. */
const mixedSyntax = /^(?:<[\p{L}_]|<?\/?>|---|'|[\p{L}_$][\p{L}\p{N}_$-]*\s*:)/u

/** JSON, XML and YAML nested in one another. It is only read, and never detected. */
export const mixedFormat: Format = defineFormat({
  name: 'mixed',
  source: '@redata/mixed',
  extensions: [],
  vocabulary: 'values',
  keeps: ['anchors', 'tags', 'keys', 'comments'],
  read: readMixed,
  rescues({place, ruleId}, text) {
    const offset = (place && 'start' in place ? place.start : place)?.offset
    if (offset === undefined || ruleId === 'duplicate-key') return false
    return mixedSyntax.test(text.slice(offset, offset + 100))
  }
})

/** Reads the mixed syntax into a tree of values. Throws a `VFileMessage` if it is malformed. */
export function fromMixed(input: Input, options?: ReadOptions | null): Root {
  return mixedFormat.parse(input, options)
}

/** The unified plugin that reads the mixed syntax. It takes the options of `fromMixed`. */
export const mixedParse: Format['parsePlugin'] = mixedFormat.parsePlugin
