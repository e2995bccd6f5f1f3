import {xmlToJson} from '../json/from-xml.ts'
import {readJson} from '../json/read.ts'
import {valueToItem} from '../json/to-items.ts'
import {valueToXml} from '../json/to-xml.ts'
import {fail} from '../model/error.ts'
import {nodeOf} from '../nodes/node-of.ts'
import {type Definition, define} from './define.ts'
import {atomicOption, choiceOption} from './options.ts'

const textAndOptions = ['xs:string?', 'map(*) = absent'] as const

export const jsonFunctions: Definition[] = [
  define('fn:parse-json', textAndOptions, 'item()?', (text, options, {standard}) => {
    if (text === undefined) return undefined
    const duplicates = choiceOption(options, 'duplicates', ['reject', 'use-first', 'use-last'])
    return valueToItem(readJson(text, options, duplicates ?? 'use-first', standard), standard)
  }),
  define('fn:json-to-xml', textAndOptions, 'document-node()?', (text, options, {standard}) => {
    if (text === undefined) return undefined
    if (atomicOption(options, 'validate', 'boolean'))
      fail('FOJS0004', 'Cannot validate, as schemas are not supported; leave out `validate`')
    const duplicates = choiceOption(options, 'duplicates', ['reject', 'use-first', 'retain'])
    const value = readJson(text, options, duplicates ?? 'retain', standard)
    const isEscaped = atomicOption(options, 'escape', 'boolean') ?? false
    return nodeOf(valueToXml(value, isEscaped), {standard})
  }),
  define(
    'fn:xml-to-json',
    ['node()?', 'map(*) = absent'],
    'xs:string?',
    (node, options, {standard}) =>
      node && xmlToJson(node, atomicOption(options, 'indent', 'boolean') ?? false, standard)
  )
]
