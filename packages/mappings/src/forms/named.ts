import type {Mapping} from '@redata/core'
import {createAttribute, createElement} from '../nodes.ts'
import {type Form, valueTypes} from '../typed/form.ts'
import {checkAttributes, checkNamespace, keyByAttribute, typeByName} from '../typed/tags.ts'
import {typedMapping} from '../typed/typed-mapping.ts'

const form: Form = {
  name: 'named',

  writeTag(type, _holder, key, from) {
    const attributes = key === undefined ? [] : [createAttribute('name', key, from)]
    return createElement(type, null, attributes, from)
  },

  readTag(tag, context) {
    const type = typeByName(tag, valueTypes, context)
    checkNamespace(tag, null, context)
    checkAttributes(tag.element, ['name'], context)
    return {type, key: keyByAttribute(tag, 'name', context)}
  }
}

/**
 * The early form of .NET-JSON-Transformer: `{"a": [1]}` is
 * `<object><array name="a"><number>1</number></array></object>`.
 */
export function named(): Mapping {
  return typedMapping(form)
}
