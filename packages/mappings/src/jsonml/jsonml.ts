import {defineMapping, type Mapping} from '@redata/core'
import {source} from '../source.ts'
import {ToMarkup} from './to-markup.ts'
import {ToValues} from './to-values.ts'

/**
 * Any XML as JSON, with its order, mixed content and namespaces: `<p id="1">a<br/>b</p>` is
 * `["p", {"id": "1"}, "a", ["br"], "b"]`.
 */
export function jsonml(): Mapping {
  return defineMapping({
    name: 'jsonml',
    source,
    toMarkup: (out, context) => new ToMarkup(out, context),
    toValues: (out, context) => new ToValues(out, context)
  })
}
