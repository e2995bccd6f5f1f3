import type {Doctype} from '@redata/core'
import {quote} from '@redata/kit'
import {EntityScanner} from '../read/entity-scanner.ts'
import {readComment, readInstruction} from '../read/leaves.ts'
import type {Scanner} from '../read/scanner.ts'
import {readAttributeList} from './attribute-list.ts'
import type {Dtd} from './dtd.ts'
import {readElementType} from './element-type.ts'
import {readEntityDeclaration} from './entity-declaration.ts'
import {readExternalId, readNotation} from './external-id.ts'

const landmark = /["'[\]>]|<!--|<\?/g
const closers: Readonly<Record<string, string>> = {'"': '"', "'": "'", '<!--': '-->', '<?': '?>'}

/** Reads the doctype that starts here, and records in `dtd` what its internal subset declares. */
export function readDoctype(input: Scanner, dtd: Dtd): Doctype {
  // Declarations take effect as they are read, so they must not be read twice.
  if (!input.final && !isComplete(input.text, input.index)) input.awaitMore()
  const start = input.offset + input.index
  input.index += '<!DOCTYPE'.length
  input.expectSpace()
  const name = input.name('the name of the root element')
  const ids = input.skipSpace() ? readExternalId(input) : undefined
  dtd.hasIndirectParts = ids !== undefined
  input.skipSpace()
  let value = ''
  if (input.take('[')) {
    const subsetStart = input.index
    readInternalSubset(input, dtd)
    value = input.normalize(input.text.slice(subsetStart, input.index++))
    input.skipSpace()
  }
  input.expect('>', '`>` to close the doctype')
  return {type: 'doctype', name, ...ids, value, start, end: input.offset + input.index}
}

/** Whether text reaches the `>` of the doctype at `start`. */
function isComplete(text: string, start: number): boolean {
  let isInSubset = false
  landmark.lastIndex = start
  for (let match = landmark.exec(text); match; match = landmark.exec(text)) {
    const [found] = match
    const closer = closers[found]
    if (closer !== undefined) {
      const end = text.indexOf(closer, landmark.lastIndex)
      if (end === -1) return false
      landmark.lastIndex = end + closer.length
    } else if (found !== '>') {
      isInSubset = found === '['
    } else if (!isInSubset) {
      return true
    }
  }
  return false
}

/** Reads up to the closing `]`. */
function readInternalSubset(source: Scanner, dtd: Dtd): void {
  let input = source
  for (;;) {
    input.skipSpace()
    if (input instanceof EntityScanner && input.peek() === -1) input = input.leave()
    else if (input === source && input.sees(']')) return
    else if (input.sees('%')) input = enterParameterEntity(input, dtd)
    else if (input.sees('<!--')) readComment(input)
    else if (input.sees('<?')) readInstruction(input)
    else readMarkupDeclaration(input, dtd)
  }
}

function readMarkupDeclaration(input: Scanner, dtd: Dtd): void {
  if (input.take('<!ENTITY')) readEntityDeclaration(input, dtd)
  else if (input.take('<!ATTLIST')) readAttributeList(input, dtd)
  else if (input.take('<!ELEMENT')) readElementType(input)
  else if (input.take('<!NOTATION')) readNotation(input)
  else input.unexpected('`<!ENTITY`, `<!ATTLIST`, `<!ELEMENT`, `<!NOTATION`, a comment or `]`')
  input.skipSpace()
  input.expect('>', '`>` to close the declaration')
}

/** Reads `%name;`, and gives the scanner to go on with. */
function enterParameterEntity(input: Scanner, dtd: Dtd): Scanner {
  const start = input.index++
  const name = input.name('the name of a parameter entity')
  input.expect(';')
  dtd.hasIndirectParts = true
  const entity = dtd.parameterEntities.get(name)
  if (typeof entity === 'object') return new EntityScanner(entity, input, start)

  const reference = quote(`%${name};`)
  if (entity === undefined && dtd.isStandalone) {
    input.fail('unknown-entity', `Unknown entity ${reference}; declare it before its use`, start)
  }
  dtd.hasGap = !dtd.isStandalone
  const why = entity ? 'external entities are never opened' : 'it is not declared'
  const rest = dtd.hasGap ? ' and the declarations after it' : ''
  input.context.warn(
    'skipped-declarations',
    `Ignored ${reference}${rest}, as ${why}`,
    input.place(start)
  )
  return input
}
