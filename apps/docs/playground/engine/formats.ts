import type {Format, Vocabulary} from '@redata/core'
import {builtin} from 'redata/internal'
import type {Source} from '../task.ts'

export function formatOf({text, filename, from}: Source): Format {
  return from ? builtin.format(from, 'from') : builtin.detect(text, filename)
}

/** The source's own format if it writes such nodes as they are, or else JSON or XML. */
export function writerOf(vocabulary: Vocabulary, from: Format): Format {
  if (from.vocabulary === vocabulary && from.definition.writer) return from
  return builtin.format(vocabulary === 'markup' ? 'xml' : 'json', 'to')
}
