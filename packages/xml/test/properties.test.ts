import {readRecords} from '@redata/core'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {elements, seeded} from '../../../test/support/arbitraries.ts'
import {bare, collect, rootOf} from '../../../test/support/trees.ts'
import {fromXml, toXml, xmlFormat} from '../src/index.ts'
import {attribute, rootElement} from './support.ts'

const isBlankText = (node) => node.type === 'text' && /^[ \t\r\n]*$/.test(node.value)

/** An element without the blank text that may be layout. Mixed content stays whole. */
function withoutLayout(node) {
  if (node.type !== 'element') return node
  const rest = node.children.filter((child) => !isBlankText(child))
  if (rest.length === 0 || rest.some((child) => child.type === 'text')) return node
  return {...node, children: rest.map(withoutLayout)}
}

test('any tree whose space is preserved is read back equal', () => {
  const preserve = attribute('xml:space', 'preserve', 'http://www.w3.org/XML/1998/namespace')
  fc.assert(
    fc.property(elements(), (top) => {
      const tree = rootOf({...top, attributes: [...top.attributes, preserve]})
      expect(bare(fromXml(toXml(tree), {strict: true}))).toEqual(tree)
    }),
    seeded
  )
})

test('any tree is read back equal but for layout, at any indent', () => {
  fc.assert(
    fc.property(elements(), fc.nat(4), (top, indent) => {
      const again = rootElement(toXml(top, {indent}), {strict: true})
      expect(withoutLayout(bare(again))).toEqual(withoutLayout(top))
    }),
    seeded
  )
})

const sample = `<?xml version="1.0" standalone='no' ?>\r
<!DOCTYPE a [<!ENTITY e "x<b c='&#38;lt;'/>"><!-- ]> --><!ATTLIST a d ID "1"><!ELEMENT a (b|c)*>]>
<a xmlns:𐀀="urn:p" 𐀀:x="😀\r\n&amp;">\r\n  t]]&e;&#x41;😀\r<![CDATA[]]]]><?go on?><long></long ></a>
<!-- end -->`

const damaged = fc
  .array(fc.tuple(fc.nat(sample.length), fc.nat(2), fc.constantFrom('', ...'<>&;"]-/: \r')), {
    maxLength: 2
  })
  .map((edits) =>
    edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), sample)
  )

async function outcomeOf(read) {
  try {
    return await read()
  } catch (error) {
    expect(error.source).toMatch(/^@redata\//)
    return {ruleId: error.ruleId, reason: error.reason, line: error.line, column: error.column}
  }
}

test('any chunking gives the same tree, or the same error', async () => {
  const sizes = fc.array(fc.integer({min: 1, max: 12}), {minLength: 1})
  await fc.assert(
    fc.asyncProperty(damaged, sizes, async (text, lengths) => {
      async function* chunks() {
        for (let start = 0, turn = 0; start < text.length; turn++) {
          const end = start + lengths[turn % lengths.length]
          yield text.slice(start, end)
          start = end
        }
      }
      const inPieces = async () =>
        (await collect(readRecords(chunks(), {from: xmlFormat})))[0].children
      expect(await outcomeOf(inPieces)).toEqual(await outcomeOf(() => fromXml(text).children))
    }),
    {...seeded, numRuns: 1000}
  )
})
