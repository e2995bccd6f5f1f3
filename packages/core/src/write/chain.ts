import type {Charset, WriterInput} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {MappingDefinition} from '../contracts/mapping.ts'
import type {Vocabulary} from '../contracts/nodes.ts'
import type {WriteOptions} from '../contracts/options.ts'
import type {Sink} from '../contracts/sink.ts'
import type {Job} from '../messages/job.ts'
import {KeySorter} from './key-sorter.ts'
import {LossReport} from './loss-report.ts'
import {type DocumentCount, oneDocument} from './one-document.ts'
import {inMemory, writeContext} from './write-context.ts'
import {reportingLosses, writerOf} from './write-tree.ts'

/** What is to be written, and where to. */
export interface Route {
  from: Vocabulary
  to: FormatDefinition
  /** It is there if `to` has another vocabulary. */
  mapping?: MappingDefinition | undefined
  documents: DocumentCount
  /** Default: UTF-8. */
  charset?: Charset | undefined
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
  const elementOnly = mapping?.elementOnly === true
  let sink = writerOf(to, job, {...writeContext(to, job, route.charset), elementOnly, input}, out)
  if (job.options.sortKeys) sink = new KeySorter(sink, job.core, to)
  if (to.vocabulary === 'markup' && !mapping?.joinsDocuments) {
    sink = oneDocument(sink, job.core, route.documents)
  }
  if (mapping) return mappingChain(mapping, to.vocabulary, job, sink)
  return from === 'values' ? reportingLosses(sink, to, job) : sink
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
