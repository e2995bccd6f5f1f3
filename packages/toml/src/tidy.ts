import {build, type Member, type Nodes, type TidyContext} from '@redata/core'
import {printTokens, tokensOf, withSorting} from '@redata/kit'
import type {KeyPart} from './read/keys.ts'
import {Parser} from './read/parser.ts'

const keyPart = /[\w-]+|'[^']*'|"[^"\\]*(?:\\.[^"\\]*)*"/y

/** Evens out spaces, indents and blank lines. Arrays keep their line breaks. */
export const tidyToml: (text: string, context: TidyContext) => string = /* @__PURE__ */ withSorting(
  layOut,
  {groups}
)

function layOut(text: string, context: TidyContext): string {
  const tokens = tokensOf(text, context.parse(text), keyPart)
  for (const [index, token] of tokens.entries()) {
    const previous = tokens[index - 1]?.text
    if (token.text[0] === '#' || (previous === '{' && token.text !== '}')) token.isSpaced = true
    else if (token.text === '.' || previous === '.') token.isSpaced = false
  }
  const result = printTokens(tokens, context)
  return result && result + context.eol
}

/** The pairs of each section and inline table, and the sections, each named by its whole key. */
function groups(text: string, context: TidyContext): Member[][] {
  const sections: Member[] = []
  const pairs = new Map<Nodes | undefined, KeyPart[][]>()
  const parser = new Parser(text, context, {
    header: (key, range) => sections.push({...build.member(nameOf(key), build.null()), ...range}),
    pair(key, inlineTable) {
      const holder = inlineTable ?? sections.at(-1)
      if (!pairs.get(holder)?.push(key)) pairs.set(holder, [key])
    }
  })
  parser.document()
  const endOf = (key: KeyPart[] | undefined): number | undefined => key?.at(-1)?.member.end
  for (const section of sections) section.end = endOf(pairs.get(section)?.at(-1)) ?? section.end
  const entryOf = (key: KeyPart[]): Member => ({
    ...build.member(nameOf(key), build.null()),
    start: key[0]?.start,
    end: endOf(key)
  })
  return [sections, ...Array.from(pairs.values(), (keys) => keys.map(entryOf))]
}

/** An entry of an array of tables is named by its offset, so it keeps its turn and its subtables. */
function nameOf(key: readonly KeyPart[]): string {
  const names = key.map(({member, table}) => {
    const isEntry = table && member.children[0]?.type === 'array'
    return isEntry ? `${member.name}\0${String(table.start).padStart(16)}` : member.name
  })
  return names.join('\0')
}
