import {defineMapping, type Mapping} from '@redata/core'
import {source} from '../source.ts'
import type {Form} from './form.ts'
import {ToMarkup} from './to-markup.ts'
import {ToValues} from './to-values.ts'

/** The mapping that writes and reads a form. */
export function typedMapping(form: Form): Mapping {
  return defineMapping({
    name: form.name,
    source,
    elementOnly: true,
    toMarkup: (out, context) => new ToMarkup(out, context, form),
    toValues: (out, context) => new ToValues(out, context, form)
  })
}
