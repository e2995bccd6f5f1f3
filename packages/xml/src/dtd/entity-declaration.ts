import {readCharacterReference, readEntityName} from '../read/references.ts'
import type {Scanner} from '../read/scanner.ts'
import {TextBuffer} from '../read/text-buffer.ts'
import {ampersand} from '../syntax/characters.ts'
import type {Dtd, Entity} from './dtd.ts'
import {readExternalId} from './external-id.ts'

/** Reads what follows `<!ENTITY`. */
export function readEntityDeclaration(input: Scanner, dtd: Dtd): void {
  input.expectSpace()
  const isParameter = input.take('%')
  if (isParameter) input.expectSpace()
  const name = input.colonlessName('the name of an entity')
  input.expectSpace()
  const reference = `${isParameter ? '%' : '&'}${name};`
  const entity: Entity = input.seesQuote()
    ? {reference, text: readReplacementText(input), isOpen: false}
    : readExternalEntity(input, isParameter)
  dtd.declareEntity(name, entity, isParameter)
}

function readExternalEntity(input: Scanner, isParameter: boolean): Entity {
  if (!readExternalId(input)) input.unexpected('a value in quotes, `SYSTEM` or `PUBLIC`')
  if (isParameter || !input.skipSpace() || !input.take('NDATA')) return 'external'
  input.expectSpace()
  input.colonlessName('the name of a notation')
  return 'unparsed'
}

/** Character references are expanded now, and entity references where the entity is used. */
function readReplacementText(input: Scanner): string {
  const opened = input.index++
  const quoteMark = input.text.charAt(opened)
  const text = new TextBuffer()
  while (!input.take(quoteMark)) {
    const code = input.peek()
    if (code === -1) input.failUnclosed('this value', quoteMark, opened)
    if (input.sees('%')) {
      const reason = 'Unexpected `%` inside a declaration of the internal subset; write `&#37;`'
      input.fail('unexpected-character', reason)
    }
    if (code !== ampersand) text.add(input.character())
    else if (input.sees('&#')) text.add(readCharacterReference(input))
    else text.add(`&${readEntityName(input)};`)
  }
  return text.take()
}
