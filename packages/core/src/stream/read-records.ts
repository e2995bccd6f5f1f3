import type {Format} from '../contracts/format.ts'
import type {Nodes, Root} from '../contracts/nodes.ts'
import type {ReadOptions} from '../contracts/options.ts'
import {definitionOf} from '../format/definition-of.ts'
import type {SourceText} from '../messages/source-text.ts'
import {detach} from '../tree/detach.ts'
import {eachNode} from '../tree/each-node.ts'
import {addPositions} from '../tree/positions.ts'
import {type Chunks, feed, oneByOne, type StreamOptions} from './feed.ts'
import {itemsAsDocuments} from './items-as-documents.ts'
import {type RecordOptions, RecordSplitter} from './record-splitter.ts'

/** The options of `readRecords`, beside those of its format. */
export interface ReadRecordsOptions extends ReadOptions, RecordOptions, StreamOptions {
  /** The format of the input. */
  from: Format
}

/** Reads an input of any size as a sequence of small trees, one record at a time. */
export function readRecords<Read extends object>(
  chunks: Chunks,
  options: ReadRecordsOptions & {from: Format<Read>} & NoInfer<Read>
): AsyncGenerator<Root> {
  const {itemsAreRecords} = definitionOf(options?.from, 'from')
  const takesItems = itemsAreRecords && options.records === undefined
  // A caller who keeps one string of each record must not keep the whole input with them.
  return oneByOne(
    recordBatches(chunks, options, (root) => eachNode(root, detachStrings), takesItems),
    options
  )
}

/**
 * The records that each chunk completes. `prepare` sees each while its text is still held. With
 * `takesItems`, they are the items of the one list.
 */
export function recordBatches(
  chunks: Chunks,
  options: ReadRecordsOptions,
  prepare?: (record: Root, text: SourceText) => void,
  takesItems = false
): AsyncGenerator<Root[]> {
  const format = definitionOf(options?.from, 'from')
  return feed(chunks, format, options, (job, text) => {
    const ready: Root[] = []
    const splitter = new RecordSplitter(format, options, job.core, {
      record: (document) => ready.push({type: 'root', children: [document]})
    })
    function take(): Root[] {
      for (const record of ready) {
        if (options.position) addPositions(record, text)
        prepare?.(record, text)
      }
      return ready.splice(0)
    }
    const sink = takesItems ? itemsAsDocuments(splitter.inlet) : splitter.inlet
    return {sink, take, heldFrom: () => splitter.heldFrom}
  })
}

function detachStrings(node: Nodes): void {
  if ('value' in node && typeof node.value === 'string') node.value = detach(node.value)
}
