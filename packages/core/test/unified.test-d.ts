// `pnpm typecheck` checks this file; nothing runs it.

import {type Plugin, type Processor, unified} from 'unified'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {expectTypeOf} from 'vitest'
import {csvStringify} from '../../csv/src/index.ts'
import {jsonParse, jsonStringify} from '../../json/src/index.ts'
import {xmlStringify} from '../../xml/src/index.ts'
import {xpathEdit} from '../../xpath/src/index.ts'
import {isMessage, load, type Message, yamlStringify} from '../../yaml/src/index.ts'
import {applyMapping, asStep, build, type Root} from '../src/index.ts'

// Plugins come in any order.
const processor = unified().use(jsonStringify).use(jsonParse).use(applyMapping, {to: 'values'})
unified().use(xmlStringify).use(yamlStringify, {indent: 4}).use(csvStringify).use(jsonParse)
expectTypeOf(processor.parse('1')).toEqualTypeOf<Root>()
expectTypeOf(processor.processSync('1')).toEqualTypeOf<VFile>()

// The result is text or bytes, and a test tells which.
const output = processor.stringify(build.root())
if (typeof output === 'string') expectTypeOf(output).toEqualTypeOf<string>()
else expectTypeOf(output).toEqualTypeOf<Uint8Array>()
// @ts-expect-error: it may be bytes.
output satisfies string

// Programs may spell the types out.
jsonStringify satisfies Plugin<[], Root, string | Uint8Array>
unified().use(jsonParse).use(jsonStringify) satisfies Processor<
  Root,
  undefined,
  undefined,
  Root,
  string | Uint8Array
>

const steps = unified()
  .use(asStep(xpathEdit, [{op: 'delete', path: '/a'}]))
  .use(asStep(applyMapping, {to: 'markup'}))
expectTypeOf(steps.runSync(build.root())).toEqualTypeOf<Root>()
// @ts-expect-error: a step takes the options of its plugin.
asStep(xpathEdit, [{op: 'move', path: '/a'}])

try {
  load('', {onMessage: (message) => expectTypeOf(message).toEqualTypeOf<Message>()})
} catch (error) {
  if (isMessage(error)) expectTypeOf(error).toEqualTypeOf<VFileMessage>()
}
