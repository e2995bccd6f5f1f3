import {compact} from '@redata/core'
import {jsoncFormat, jsonFormat, jsonlFormat} from '@redata/json'
import {dotnet, items, jsonml, named, w3c} from '@redata/mappings'
import {xmlFormat} from '@redata/xml'
import {yamlFormat} from '@redata/yaml'
import {Registry} from './registry.ts'

/** The mappings, and the formats that can be told by content. They are asked in this order. */
export const basic: Registry = new Registry(
  [xmlFormat, jsonlFormat, jsonFormat, jsoncFormat, yamlFormat],
  [compact(), dotnet(), items(), named(), w3c(), jsonml()]
)
