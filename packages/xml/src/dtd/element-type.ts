import type {Scanner} from '../read/scanner.ts'

/** Checks what follows `<!ELEMENT`. Only a validator would have a use for what it says. */
export function readElementType(input: Scanner): void {
  input.expectSpace()
  input.skipName('the name of an element')
  input.expectSpace()
  if (input.take('EMPTY') || input.take('ANY')) return
  input.expect('(', '`EMPTY`, `ANY` or `(`')
  input.skipSpace()
  if (input.take('#PCDATA')) skipMixedModel(input)
  else skipChildrenModel(input)
}

function skipMixedModel(input: Scanner): void {
  let hasNames = false
  for (input.skipSpace(); input.take('|'); input.skipSpace()) {
    input.skipSpace()
    input.skipName('the name of an element')
    hasNames = true
  }
  input.expect(')', '`|` or `)`')
  if (!input.take('*') && hasNames) input.unexpected('`*` after a list that starts with `#PCDATA`')
}

function skipChildrenModel(input: Scanner): void {
  // The separator of each open group, once it has shown whether it is a choice or a sequence.
  const separators: Array<string | undefined> = [undefined]
  for (;;) {
    for (input.skipSpace(); input.take('('); input.skipSpace()) separators.push(undefined)
    input.skipName('the name of an element or `(`')
    skipRepetition(input)
    for (input.skipSpace(); input.take(')'); input.skipSpace()) {
      skipRepetition(input)
      separators.pop()
      if (separators.length === 0) return
    }
    const known = separators.pop()
    const separator = known ?? (input.sees('|') ? '|' : ',')
    input.expect(separator, known ? `\`${known}\` or \`)\`` : '`,`, `|` or `)`')
    separators.push(separator)
  }
}

function skipRepetition(input: Scanner): void {
  if (input.sees('?') || input.sees('*') || input.sees('+')) input.index++
}
