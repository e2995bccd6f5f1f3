// `pnpm typecheck` checks this file; nothing runs it.

import {unified} from 'unified'
import {select} from 'unist-util-select'
import {visit} from 'unist-util-visit'
import {expectTypeOf} from 'vitest'
import {jsonFormat, jsonParse} from '../../json/src/index.ts'
import {xmlStringify} from '../../xml/src/index.ts'
import {
  applyMapping,
  build,
  type Element,
  type Member,
  type Root,
  readRecords,
  toJs,
  type Value
} from '../src/index.ts'

const tree = build.root()

visit(tree, 'member', (member) => {
  expectTypeOf(member).toEqualTypeOf<Member>()
  expectTypeOf(member.children).toEqualTypeOf<Value[]>()
})
visit(tree, 'element', (element) => {
  expectTypeOf(element).toEqualTypeOf<Element>()
})
visit(tree, 'number', (number) => {
  expectTypeOf(number.value).toEqualTypeOf<string>()
})
select('member', tree)

expectTypeOf(toJs(tree)).toBeUnknown()
expectTypeOf(toJs<number[]>(tree)).toEqualTypeOf<number[]>()

const processor = unified()
  .use(jsonParse, {locale: 'de'})
  .use(applyMapping, {to: 'markup'})
  .use(xmlStringify)
expectTypeOf(processor.parse('1')).toEqualTypeOf<Root>()
const output = processor.stringify(tree)
expectTypeOf(output).toEqualTypeOf<string | Uint8Array>()
expectTypeOf(readRecords('1', {from: jsonFormat, locale: 'de'})).toEqualTypeOf<
  AsyncGenerator<Root>
>()

// @ts-expect-error: an object holds only members.
build.object([build.null()])
// @ts-expect-error: the options of a plugin are those of its format.
unified().use(jsonParse, {locale: 1})
