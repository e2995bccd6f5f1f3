import type {Charset, WriteContext, WriterInput} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {MappingDefinition} from '../contracts/mapping.ts'
import type {Vocabulary} from '../contracts/nodes.ts'
import type {WriteOptions} from '../contracts/options.ts'
import type {Sink} from '../contracts/sink.ts'
import {badOption} from '../messages/bad-option.ts'
import type {Job} from '../messages/job.ts'
import {coreSource} from '../messages/limits.ts'
import {LossReport, reportingTypes} from './loss-report.ts'
import {type DocumentCount, oneDocument} from './one-document.ts'

const widestIndent = 16

/** UTF-8, which has every character. */
export const unicode: Charset = {name: 'utf-8', holds: () => true, escape: (text) => text}

/** What is to be written, and where to. */
export interface Route {
  from: Vocabulary
  to: FormatDefinition
  /** It is there if `to` has another vocabulary. */
  mapping?: MappingDefinition | undefined
  documents: DocumentCount
  /** Default: UTF-8. */
  charset?: Charset
  /** Default: whole documents that are in memory. */
  input?: WriterInput
}

/** Joins the steps from a root of either vocabulary to text: loss report, mapping and writer. */
export function writerChain(
  route: Route,
  job: Job<WriteOptions>,
  out: (text: string) => void
): Sink {
  const {from, to, mapping, input = inMemory(from)} = route
  const context = {...writeContext(to, job, route.charset, mapping), input}
  if (!to.writer) return context.fail('no-writer', `The format ${to.name} cannot be written`)

  let sink = to.writer(out, context)
  if (to.typed === false && job.options.onMessage) sink = reportingTypes(sink, job.core)
  if (to.vocabulary === 'markup' && !mapping?.joinsDocuments) {
    sink = oneDocument(sink, job.core, route.documents)
  }
  if (mapping) return mappingChain(mapping, to.vocabulary, job, sink)
  return from === 'values' && job.options.onMessage
    ? new LossReport(sink, job.core, to.keeps ?? [])
    : sink
}

/** Puts a mapping before a sink. */
export function mappingChain(
  mapping: MappingDefinition,
  to: Vocabulary,
  job: Job,
  out: Sink
): Sink {
  const context = job.context(mapping.source ?? mapping.name)
  const step = to === 'markup' ? mapping.toMarkup : mapping.toValues
  if (!step) return context.fail('one-way-mapping', `The mapping ${mapping.name} cannot make ${to}`)
  const sink = step(out, context)
  return to === 'markup' && job.options.onMessage ? new LossReport(sink, job.core, []) : sink
}

/** Whether values have to lose their aliases on the way to a format. */
export function expandsAliases(to: FormatDefinition): boolean {
  return to.vocabulary === 'markup' || !to.keeps?.includes('anchors')
}

export function writeContext(
  format: FormatDefinition,
  job: Job<WriteOptions>,
  charset: Charset = unicode,
  mapping?: MappingDefinition
): WriteContext<WriteOptions> {
  const {indent = 2} = job.options
  if (!Number.isInteger(indent) || indent < 0 || indent > widestIndent) {
    throw badOption(coreSource, 'indent', indent, `a whole number from 0 to ${widestIndent}`)
  }
  const elementOnly = mapping?.elementOnly === true
  const input = inMemory(format.vocabulary)
  return {...job.context(format.source ?? format.name), indent, charset, elementOnly, input}
}

function inMemory(vocabulary: Vocabulary): WriterInput {
  return {vocabulary, isRecords: false, isStream: false}
}
