import {toJs} from '@redata/core'
import {Job, TreeBuilder} from '@redata/core/internal'
import {fromYaml, toYaml, yamlFormat} from '../src/index.ts'

/** The plain value of the only document of a text. */
export function read(text, options) {
  return toJs(fromYaml(text, options).children[0])
}

/** The top node of the first document of a text. */
export function nodeOf(text) {
  return fromYaml(text).children[0].children[0]
}

/** A text, read and written afresh. */
export function rewrite(text, options) {
  return toYaml(fromYaml(text), {reformat: true, ...options})
}

/** The format's own reader, sending to a sink. */
export function readerFor(sink, options = {}) {
  return yamlFormat.definition.reader(sink, new Job(options).context('@redata/yaml'))
}

/** The documents of a text that arrives in chunks of the given sizes, over and over. */
export function readInChunks(text, sizes, options = {}) {
  const builder = new TreeBuilder(new Job({}).core)
  const reader = readerFor(builder, options)
  builder.open({type: 'root', children: []})
  for (let index = 0, turn = 0; index < text.length; turn++) {
    const end = index + sizes[turn % sizes.length]
    reader.write(text.slice(index, end))
    index = end
  }
  reader.end()
  builder.close()
  return builder.take().children.filter(({type}) => type === 'document')
}
