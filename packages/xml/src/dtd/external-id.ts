import type {Doctype} from '@redata/core'
import {quote} from '@redata/kit'
import type {Scanner} from '../read/scanner.ts'
import {findNonPublicCharacter} from '../syntax/characters.ts'

/** Reads `SYSTEM "…"` or `PUBLIC "…" "…"`, if one stands here. */
export function readExternalId(input: Scanner): Pick<Doctype, 'publicId' | 'systemId'> | undefined {
  const publicId = input.take('PUBLIC') ? readPublicId(input) : undefined
  if (publicId === undefined && !input.take('SYSTEM')) return undefined
  input.expectSpace()
  const systemId = input.quoted('a system identifier')
  return publicId === undefined ? {systemId} : {publicId, systemId}
}

/** Checks what follows `<!NOTATION`. Only here may a public identifier stand alone. */
export function readNotation(input: Scanner): void {
  input.expectSpace()
  input.colonlessName('the name of a notation')
  input.expectSpace()
  if (input.take('PUBLIC')) {
    readPublicId(input)
    if (input.skipSpace() && input.seesQuote()) input.quoted('a system identifier')
  } else if (!readExternalId(input)) {
    input.unexpected('`SYSTEM` or `PUBLIC`')
  }
}

function readPublicId(input: Scanner): string {
  input.expectSpace()
  const start = input.index
  const id = input.quoted('a public identifier')
  const index = findNonPublicCharacter(id)
  if (index !== -1) {
    const reason = `Unexpected ${quote(id.charAt(index))} in a public identifier, expected ASCII letters, digits and common punctuation`
    input.fail('unexpected-character', reason, start)
  }
  return id
}
