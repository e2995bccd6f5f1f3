import type {Format, Nodes, Vocabulary} from '@redata/core'
import {jsonFormat} from '@redata/json'
import {xmlFormat} from '@redata/xml'
import type {Input} from '../input/input.ts'
import type {Session} from '../session.ts'

/** What `-t` or `-o` asks for, or else the format of the input. */
export function outputFormat({to}: Session, {format}: Input): Format {
  // A template that is saved under a name in `.yaml` is still a template.
  if (to && to.name === format.definition.standsInFor) return format
  return to ?? formatFor(format.vocabulary, format)
}

/** A format that writes nodes as they are: `preferred` if it can, or else JSON or XML. */
export function formatFor(vocabulary: Vocabulary, preferred: Format): Format {
  if (preferred.vocabulary === vocabulary && preferred.definition.writer) return preferred
  return vocabulary === 'markup' ? xmlFormat : jsonFormat
}

/** The format in which to show a part of a tree: its own, unless that cannot hold it alone. */
export function formatForPart(part: Nodes, vocabulary: Vocabulary, own: Format): Format {
  return formatFor(vocabulary, own.definition.canHold?.(part) === false ? jsonFormat : own)
}
