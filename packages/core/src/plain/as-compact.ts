import {type CompactOptions, settingsOf} from '../compact/options.ts'
import {ToValues} from '../compact/to-values.ts'
import {JsBuilder} from './js-builder.ts'
import type {Builder} from './load.ts'

/** The `builder` of a format of markup. The options of `compact` are among those of `load`. */
export const asCompact: Builder = (context) => {
  const builder = new JsBuilder(context)
  const settings = settingsOf(context.options as CompactOptions)
  return {sink: new ToValues(builder, context, settings), documents: builder.documents}
}
