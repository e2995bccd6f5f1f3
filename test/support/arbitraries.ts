import fc from 'fast-check'

/** The settings of every property test: the same cases on each run, and few enough to be quick. */
export const seeded = {seed: 20261225, numRuns: 200}

const trickyPieces = [
  ...' \t\n\r"\'\\/#:-?,[]{}&*!|>%@`<=~._+0123456789aeéß東😀\u00a0\u0085\u2028\ufeff',
  ...['true', 'null', 'No', 'on', 'y', '---', '...', ': ', ' #', '- ', '<<', ']]>', '-->', '&amp;'],
  ...['0x1F', '0o7', '1e3', '1_000', '22:22', '.inf', '2031-04-09', '_x0020_', '__proto__', 'word']
]

/** Strings that XML can hold, rich in what each syntax treats specially. */
export const xmlSafeText = fc.string({unit: fc.constantFrom(...trickyPieces), maxLength: 6})

/** Any well-formed string, control characters included. */
export const anyText = fc.oneof(
  {arbitrary: xmlSafeText, weight: 4},
  fc.string({unit: 'binary', maxLength: 6}),
  fc.string({unit: 'binary-ascii', maxLength: 6})
)

/** Numbers in JSON's grammar, with more digits than a double holds. */
export const numberText = fc.stringMatching(
  /^-?(0|[1-9][0-9]{0,24})(\.[0-9]{1,6})?([eE][+-]?[0-9]{1,2})?$/
)

/** Values without aliases. Keys are unique unless `duplicates` is set. */
export function values({text = anyText, duplicates = false} = {}) {
  const scalar = fc.oneof(
    {arbitrary: text.map((value) => ({type: 'string', value})), weight: 4},
    numberText.map((value) => ({type: 'number', value})),
    fc.boolean().map((value) => ({type: 'boolean', value})),
    fc.constant(null).map((value) => ({type: 'null', value}))
  )
  return fc.letrec((tie) => {
    const member = fc
      .tuple(text, tie('value'))
      .map(([name, value]) => ({type: 'member', name, children: [value]}))
    const members = duplicates
      ? fc.array(member, {maxLength: 4})
      : fc.uniqueArray(member, {maxLength: 4, selector: ({name}) => name})
    return {
      value: fc.oneof(
        {maxDepth: 4},
        scalar,
        members.map((children) => ({type: 'object', children})),
        fc.array(tie('value'), {maxLength: 4}).map((children) => ({type: 'array', children}))
      )
    }
  }).value
}

const namespaceOf = (name) => (name.startsWith('p:') ? 'urn:p' : null)
const xmlName = fc.constantFrom('a', 'b', 'item', 'x-y', 'é', '__proto__', 'p:a', 'p:c')

/** Elements as a reader gives them: namespaces resolved, and no empty or adjacent text nodes. */
export function elements() {
  const attribute = fc
    .tuple(xmlName, xmlSafeText)
    .map(([name, value]) => ({type: 'attribute', name, namespace: namespaceOf(name), value}))
  const text = xmlSafeText.filter(Boolean).map((value) => ({type: 'text', value}))
  const comment = fc.constantFrom('', ' note ', '<a>&').map((value) => ({type: 'comment', value}))
  const instruction = fc
    .constantFrom('', 'a="1"', '<&>')
    .map((value) => ({type: 'instruction', name: 'go', value}))
  const {element} = fc.letrec((tie) => ({
    element: fc
      .tuple(
        xmlName,
        fc.uniqueArray(attribute, {maxLength: 3, selector: ({name}) => name}),
        fc.array(
          fc.oneof({maxDepth: 3}, text, tie('element'), tie('element'), comment, instruction),
          {
            maxLength: 4
          }
        )
      )
      .map(([name, attributes, children]) => ({
        type: 'element',
        name,
        namespace: namespaceOf(name),
        attributes,
        children: children.filter(
          (child, index) => child.type !== 'text' || children[index - 1]?.type !== 'text'
        )
      }))
  }))
  const namespace = 'http://www.w3.org/2000/xmlns/'
  const declaration = {type: 'attribute', name: 'xmlns:p', namespace, value: 'urn:p'}
  return element.map((top) => ({...top, attributes: [{...declaration}, ...top.attributes]}))
}
