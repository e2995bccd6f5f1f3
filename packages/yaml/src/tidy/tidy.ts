import type {TidyContext, Value} from '@redata/core'
import {badOption, withSorting} from '@redata/kit'
import {BlockTidier} from './block-tidier.ts'

/** Evens out indents, spaces and blank lines. Each scalar and collection keeps its style. */
export const tidyYaml: (text: string, context: TidyContext) => string = /* @__PURE__ */ withSorting(
  layOut,
  {takesBlankLines}
)

function layOut(text: string, context: TidyContext): string {
  if (context.indent === 0)
    throw badOption(
      '@redata/yaml',
      'indent',
      0,
      '1 or more, since block style needs it; `convert` can minify'
    )
  return new BlockTidier(text, context).result()
}

/** A block scalar with `+`, after any anchor and tag. */
function takesBlankLines({start, end}: Value, text: string): boolean {
  return /^(?:[&!]\S*\s+(?:#.*\s+)*)*[|>]\d?\+/.test(text.slice(start, end))
}
