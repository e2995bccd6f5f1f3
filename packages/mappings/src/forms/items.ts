import type {Mapping} from '@redata/core'
import {createElement} from '../nodes.ts'
import {type Form, valueTypes} from '../typed/form.ts'
import {checkAttributes, checkNamespace, typeByName} from '../typed/tags.ts'
import {typedMapping} from '../typed/typed-mapping.ts'

const form: Form = {
  name: 'items',
  wrapsMembers: true,

  writeTag: (type, _holder, _key, from) => createElement(type, null, [], from),

  readTag(tag, context) {
    const type = typeByName(tag, valueTypes, context)
    checkNamespace(tag, null, context)
    checkAttributes(tag.element, [], context)
    return {type}
  }
}

/**
 * The form of .NET-JSON-Transformer, which has no attributes: `{"a": 1}` is
 * `<object><item><key>a</key><value><number>1</number></value></item></object>`.
 */
export function items(): Mapping {
  return typedMapping(form)
}
