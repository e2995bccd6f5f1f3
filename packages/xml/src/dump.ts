import type {CompactOptions, Dump} from '@redata/core'
import {createDump} from '@redata/kit'
import {compactTrees} from '@redata/kit/markup'
import {xmlFormat} from './format.ts'
import type {XmlWriteOptions} from './write/writer.ts'

/** Writes plain JavaScript as XML. With `original`, only what differs from that text changes. */
export const dump: Dump<CompactOptions & XmlWriteOptions> = createDump(
  xmlFormat.definition,
  compactTrees
)
