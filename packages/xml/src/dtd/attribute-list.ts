import {quote} from '@redata/kit'
import {decodeAttributeValue, skipAttributeValue} from '../read/attribute-value.ts'
import type {Scanner} from '../read/scanner.ts'
import {endOfName} from '../syntax/characters.ts'
import type {AttributeType, Dtd} from './dtd.ts'

const tokenTypes = ['IDREF', 'IDREFS', 'ENTITY', 'ENTITIES', 'NMTOKEN', 'NMTOKENS']

/** Reads what follows `<!ATTLIST`. */
export function readAttributeList(input: Scanner, dtd: Dtd): void {
  input.expectSpace()
  const element = input.name('the name of an element')
  while (input.skipSpace() && !input.sees('>')) {
    const name = input.name('the name of an attribute or `>`')
    input.expectSpace()
    const type = readType(input)
    input.expectSpace()
    dtd.declareAttribute(element, name, type, readDefault(input, dtd))
  }
}

function readType(input: Scanner): AttributeType {
  if (input.sees('(')) {
    skipChoices(input, () => skipToken(input))
    return 'tokens'
  }
  const start = input.index
  const expected = 'an attribute type such as `CDATA`'
  const keyword = input.name(expected)
  if (keyword === 'CDATA') return 'text'
  if (keyword === 'ID') return 'id'
  if (keyword === 'NOTATION') {
    input.expectSpace()
    skipChoices(input, () => input.colonlessName('the name of a notation'))
  } else if (!tokenTypes.includes(keyword)) {
    input.fail('unexpected-character', `Unexpected ${quote(keyword)}, expected ${expected}`, start)
  }
  return 'tokens'
}

function skipChoices(input: Scanner, skipChoice: () => void): void {
  input.expect('(')
  do {
    input.skipSpace()
    skipChoice()
    input.skipSpace()
  } while (input.take('|'))
  input.expect(')', '`|` or `)`')
}

function skipToken(input: Scanner): void {
  const end = endOfName(input.text, input.index)
  if (end === input.index) input.unexpected('a value for the attribute')
  input.index = end
}

function readDefault(input: Scanner, dtd: Dtd): string | undefined {
  if (input.take('#REQUIRED') || input.take('#IMPLIED')) return undefined
  if (input.take('#FIXED')) input.expectSpace()
  else if (!input.seesQuote())
    input.unexpected('`#REQUIRED`, `#IMPLIED`, `#FIXED` or a value in quotes')
  const opened = input.index
  skipAttributeValue(input)
  // After a gap the value is not used, and the entities that it refers to are not recorded.
  return dtd.hasGap ? undefined : decodeAttributeValue(input, opened, input.index - 1, dtd)
}
