import {type Document, defineFormat, type Format} from '@redata/core'
import type {LineFormatDefinition} from './definition.ts'
import {LineEdit} from './edit.ts'
import {normalize} from './normalize.ts'
import {Printer} from './printer.ts'
import {lineReader} from './read.ts'

/**
 * Makes a format of keys and values, such as INI, from a function that reads one line and some that
 * spell its parts. The format reads, writes, and edits without touching other lines.
 */
export function lineFormat<Options extends object = object>(
  definition: LineFormatDefinition<Options>
): Format<Options, Options> {
  const format = definition as LineFormatDefinition
  return defineFormat<Options, Options>({
    keeps: ['comments'],
    typed: false,
    ordered: !format.spellSection && format.repeatedKeys !== 'list',
    oneDocument: true,
    canHold: (node) => node.type === 'object',
    ...definition,
    vocabulary: 'values',
    reader: (out, context) => lineReader(format, out, context),
    write(tree, context) {
      const [document] = normalize(tree, format, context).children
      return new Printer(format, context).document(document as Document)
    },
    normalize: (tree, context) => normalize(tree, format, context),
    edit: (changes, context) => new LineEdit(format, changes, context).splices()
  })
}
