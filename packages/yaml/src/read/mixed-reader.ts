import type {ArrayNode, Context, ObjectNode, Sink} from '@redata/core'
import {END} from '../scan/characters.ts'
import type {Mixing, PartRequest} from '../scan/mixing.ts'
import type {Source} from '../scan/source.ts'
import {collectionKeys} from './collection-keys.ts'
import {markerLength, StreamReader} from './stream-reader.ts'

/** Reads the YAML of the mixed syntax, which has parts in JSON and XML. */
export class MixedReader extends StreamReader {
  constructor(out: Sink, context: Context, mix: (source: Source) => Mixing) {
    super(out, context, collectionKeys, mix)
  }

  /**
   * Reads a whole text, or with `marker` the one document after the `---` there. It pauses for each
   * JSON or XML part, and returns the offset at which the host goes on.
   */
  *readMixed(
    text: string,
    marker?: number
  ): Generator<PartRequest, number, ArrayNode | ObjectNode> {
    const {source, block, composer} = this
    source.text = text
    source.final = true
    if (marker !== undefined) this.#enterPart(marker)
    for (let code = this.skipToToken(); code !== END; code = this.skipToToken()) {
      if (source.fresh && source.mixing?.endsPart(source.index, source.indent)) break
      this.readToken(code)
      const {part} = block
      if (!part) continue
      const node = yield {start: part.start, depth: composer.depth}
      block.part = undefined
      composer.part(node, part.properties)
      source.consume(node.end as number)
    }
    this.finish()
    return text.startsWith('...', source.index) ? source.index + markerLength : source.index
  }

  #enterPart(marker: number): void {
    const {source} = this
    this.beginDocument(marker, marker + markerLength)
    source.consume(marker + markerLength)
    source.mixing?.start(this.skipToToken())
    this.block.indentBy(source.indent)
  }
}
