import type {Value} from '@redata/core'
import {grouped, quote} from '@redata/core/internal'
import type {Operand} from '../operand.ts'
import type {KeyMatcher} from './key-matcher.ts'

/** What becomes of the documents of an override. */
export interface Pairing {
  /** For each document of the base, those that are merged into it, in turn. */
  overrides: Value[][]
  /** Those that follow the last document. */
  added: Value[]
}

/** The members in which a document says what it is. */
const kindKeys = ['kind', '@type', '$type']

export function pairDocuments(
  documents: readonly Value[],
  given: readonly Value[],
  matcher: KeyMatcher,
  source: Operand
): Pairing {
  const overrides = given.filter((each) => !isBlank(each))
  const kindOf = (value: Value): string | undefined => textIn(value, kindKeys, source)
  const isOnePair = documents.length === 1 && overrides.length === 1
  // The `name` at the top of two plain files is a setting, even if `name` is the key of their lists.
  const areRecords = !isOnePair || [...documents, ...overrides].every(kindOf)
  const isKeyed =
    overrides.some((each) => matcher.hasKey(each, source)) &&
    (documents.every(isBlank) || (areRecords && documents.some((each) => matcher.hasKey(each))))
  if (isKeyed) return pairByKey(documents, overrides, matcher, source)

  // An empty document says nothing, and counts only to keep the others opposite their partners.
  const paired = pairByPosition(
    documents,
    given.length === documents.length ? given : overrides,
    source
  )
  for (const [index, document] of documents.entries()) {
    for (const override of paired[index] ?? []) {
      const [kind, otherKind] = [kindOf(document), kindOf(override)]
      if (!kind || !otherKind || kind === otherKind) continue
      // In a plain file, `kind` is a setting like any other.
      if (isOnePair && !hasMember(document, ['apiVersion', 'metadata'])) continue
      const reason = `A document of the kind ${quote(otherKind)} is merged into one of the kind ${quote(kind)}; to pair documents by what they are, use \`key\` (\`--key kind --key metadata/name\`)`
      source.context.warn('kinds-differ', reason, override)
    }
  }
  return {overrides: paired, added: []}
}

/** Whether a value is a null that nobody wrote, as after `key:` or `---` in YAML. */
export function isBlank({type, start, end}: Value): boolean {
  return type === 'null' && start !== undefined && start === end
}

function pairByPosition(
  {length}: readonly Value[],
  given: readonly Value[],
  {context}: Operand
): Value[][] {
  const isOneForOne = length > 1 && given.length > 1
  if (isOneForOne && length !== given.length) {
    const reason = `Cannot merge ${grouped(given.length)} documents into ${grouped(length)}, expected as many on both sides or one on either; pair them with \`key\` (\`--key\`)`
    context.fail('documents-mismatch', reason, given[length] ?? given.at(-1))
  }
  return Array.from({length}, (_, index) =>
    (isOneForOne ? given.slice(index, index + 1) : given).filter((each) => !isBlank(each))
  )
}

/** An override without a key is for every document, as a lone override is. */
function pairByKey(
  documents: readonly Value[],
  given: readonly Value[],
  matcher: KeyMatcher,
  source: Operand
): Pairing {
  const pairing: Pairing = {overrides: documents.map(() => []), added: []}
  const hasDocuments = !documents.every(isBlank)
  const partners = matcher.match(documents, given, true)
  for (const [index, override] of given.entries()) {
    if (!hasDocuments || matcher.hasKey(override, source)) {
      const home = pairing.overrides[partners[index] as number] ?? pairing.added
      home.push(override)
      continue
    }
    for (const [position, document] of documents.entries())
      if (!isBlank(document)) pairing.overrides[position]?.push(override)
  }
  return pairing
}

function hasMember(value: Value, names: readonly string[]): boolean {
  return value.type === 'object' && value.children.some(({name}) => names.includes(name))
}

function textIn(value: Value, names: readonly string[], {aliases}: Operand): string | undefined {
  const members = value.type === 'object' ? aliases.members(value) : []
  const held = members.findLast(({name}) => names.includes(name))?.children[0]
  const resolved = held && aliases.resolve(held)
  return resolved?.type === 'string' ? resolved.value : undefined
}
