import {Aliases} from '../aliases/aliases.ts'
import type {Nodes} from '../contracts/nodes.ts'
import type {WriteOptions} from '../contracts/options.ts'
import {jobOn} from '../messages/job.ts'
import {asRoot} from '../tree/as-root.ts'
import {ShapeCheck} from '../tree/shape-check.ts'
import {walk} from '../tree/walk.ts'
import {LossReport} from '../write/loss-report.ts'
import {mapRoot} from '../write/map-tree.ts'
import {JsBuilder, type PlainOptions} from './js-builder.ts'

/** The options of `toJs`. `mapping` turns markup into values first. */
export type ToJsOptions = Omit<WriteOptions, 'indent' | 'sortKeys' | 'reformat'> & PlainOptions

/**
 * Turns a node into plain JavaScript, with aliases and merges resolved. An integer past 2^53 gives
 * a `bigint`. A root gives its document, an array if it has several, and `undefined` if none.
 * `Value` is taken on trust.
 */
export function toJs<Value = unknown>(node: Nodes, options?: ToJsOptions | null): Value {
  const job = jobOn(node, options ?? {})
  const root = mapRoot(asRoot(node, job.core), 'values', job)
  const builder = new JsBuilder(job.core)
  const sink = options?.onMessage ? new LossReport(builder, job.core, ['tags']) : builder
  walk(root, new ShapeCheck(sink, job.core), new Aliases(job.core, root))
  job.report()
  return (builder.documents.length > 1 ? builder.documents : builder.documents[0]) as Value
}
