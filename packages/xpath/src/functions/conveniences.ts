import {quote} from '@redata/core/internal'
import {base64ToString, parseBase64} from '../atomic/binary.ts'
import {isNumeric, xsInteger, xsString} from '../model/atomic.ts'
import {stringOf} from '../model/atomize.ts'
import {describeItem} from '../model/describe.ts'
import {fail} from '../model/error.ts'
import {type Pair, XMap} from '../model/map.ts'
import {type Sequence, toArray, type XItem} from '../model/sequence.ts'
import type {NodeView} from '../nodes/view.ts'
import {countCodePoints} from '../text/code-points.ts'
import {envsubst} from '../text/envsubst.ts'
import {commentsOf} from '../values/comments.ts'
import {groupBy} from '../values/groups.ts'
import {inputOf} from '../values/origin.ts'
import {listAsArray, type Shape, shapeOf} from '../values/shape.ts'
import {type Definition, define} from './define.ts'
import {absolute} from './numeric.ts'

/** Functions that XPath lacks, most of them known from jq and yq. `standard` mode has none of them. */
export const convenienceFunctions: Definition[] = [
  ofValue('keys', (shape) => pairsOf(shape).map(([key]) => key)),
  ofValue('entries', (shape) =>
    pairsOf(shape).map(([key, value]) =>
      XMap.of([
        [xsString('key'), [key]],
        [xsString('value'), toArray(value).map(listAsArray)]
      ])
    )
  ),
  ofValue('type', (shape) => [xsString(typeOf(shape))]),
  ofValue('length', (shape) => [lengthOf(shape)]),
  define(
    'fn:group-by',
    ['item()*', 'function(item()) as item()* = absent'],
    'array(*)*',
    (items, key) => groupBy(items, (item) => key?.call([[item]]) ?? [item])
  ),

  define('fn:base64-encode', ['xs:string?'], 'xs:string?', (text) =>
    text === undefined ? text : base64ToString(new TextEncoder().encode(text))
  ),
  define('fn:base64-decode', ['xs:string?'], 'xs:string?', (text) => text && decodeBase64(text)),
  define(
    'fn:envsubst',
    ['xs:string?'],
    'xs:string?',
    (text, context) => text && envsubst(text, context)
  ),
  // A reader of YAML would be loaded with this package, by those too who never call it.
  define('fn:parse-yaml', ['xs:string?'], 'item()*', () =>
    fail(
      'FODC0006',
      "Cannot read YAML without a reader; pass `functions: {'parse-yaml': fromYaml}`"
    )
  ),

  {
    ...define('fn:comments', ['node()* = .'], 'xs:string*', (nodes) =>
      nodes.flatMap((node) => commentsOf(node as NodeView)).map(({value}) => value.trim())
    ),
    takesWhole: true
  },
  define('fn:file-name', ['node()? = absent'], 'xs:string?', (node, {focus, filename}) => {
    const item = node ?? focus?.item
    return (item?.kind === 'node' ? inputOf(item).options.filename : undefined) ?? filename
  })
]

/** A function of one value, which may be a list. Without an argument it takes the context item. */
function ofValue(name: string, body: (shape: Shape) => Sequence): Definition {
  const definition = define(`fn:${name}`, ['item()* = .'], 'item()*', (items) => {
    const [item, second] = items
    if (!second) return body(shapeOf(item))
    const other = name === 'length' ? ', or `count(…)` to count them' : ''
    const remedy = `write \`… ! ${name}(.)\` for each${other}`
    return fail('XPTY0004', `Expected one value for ${quote(name)}, found several; ${remedy}`)
  })
  return {...definition, takesWhole: true}
}

function pairsOf(shape: Shape): Pair[] {
  if (shape?.kind === 'map') return shape.entries()
  if (shape?.kind !== 'array') return []
  return shape.members.map((member, index) => [xsInteger(index + 1), member])
}

function typeOf(shape: Shape): string {
  if (shape === undefined) return 'null'
  if (shape.kind !== 'atomic') return shape.kind === 'map' ? 'object' : shape.kind
  return isNumeric(shape) ? 'number' : shape.family === 'boolean' ? 'boolean' : 'string'
}

function lengthOf(shape: Shape): XItem {
  if (shape === undefined) return xsInteger(0)
  if (shape.kind === 'map' || shape.kind === 'array') return xsInteger(shape.size)
  if (shape.kind === 'function' || shape.family === 'boolean')
    fail('XPTY0004', `Expected something with a length, found ${describeItem(shape)}`)
  return isNumeric(shape) ? absolute(shape) : xsInteger(countCodePoints(stringOf(shape)))
}

/** Takes the alphabet for URLs too, and text without its padding, as tokens have it. */
function decodeBase64(text: string): string {
  const packed = text.replace(/\s/g, '').replaceAll('-', '+').replaceAll('_', '/')
  // The text may be a secret, so no message shows it.
  const bytes =
    parseBase64(packed.padEnd(Math.ceil(packed.length / 4) * 4, '=')) ??
    fail('FORG0001', 'Cannot decode the text, as it is not Base64')
  try {
    return new TextDecoder('utf-8', {fatal: true, ignoreBOM: true}).decode(bytes)
  } catch {
    const remedy = 'to see them, write `xs:hexBinary(xs:base64Binary(…))`'
    return fail('FORG0001', `The decoded bytes are not text in UTF-8; ${remedy}`)
  }
}
