import {build, type Document, mapTree, type Value} from '@redata/core'
import {type Form, typedMapping, w3cForm} from '@redata/mappings/internal'

/** A value in the form of `json-to-xml`. With `isEscaped`, its backslashes start escapes. */
export function valueToXml(value: Value, isEscaped: boolean): Document {
  const mapping = typedMapping(isEscaped ? markingEscapes() : w3cForm)
  return mapTree(value, {to: 'markup', mapping}).children[0] as Document
}

function markingEscapes(): Form {
  return {
    ...w3cForm,
    writeTag(type, holder, key, from) {
      const element = w3cForm.writeTag(type, holder, key, from)
      if (key?.includes('\\')) element.attributes.push(build.attribute('escaped-key', 'true'))
      return element
    },
    writeString(value, element) {
      if (value.includes('\\')) element.attributes.push(build.attribute('escaped', 'true'))
      return value
    }
  }
}
