import {type Document, defineFormat, type Format, type Member} from '@redata/core'
import {withSorting} from '../tidy/with-sorting.ts'
import type {LineFormatDefinition} from './definition.ts'
import {LineEdit} from './edit.ts'
import {normalize} from './normalize.ts'
import {Printer} from './printer.ts'
import {lineReader} from './read.ts'
import {groupsOfLines, layOutLines} from './tidy.ts'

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
    keepsPlace,
    ...definition,
    vocabulary: 'values',
    reader: (out, context) => lineReader(format, out, context),
    write(tree, context) {
      const [document] = normalize(tree, format, context).children
      return new Printer(format, context).document(document as Document)
    },
    tidy: withSorting((text, context) => layOutLines(format, text, context), {
      groups: (text, context) => groupsOfLines(format, text, context),
      keepsPlace: format.keepsPlace ?? keepsPlace
    }),
    normalize: (tree, context) => normalize(tree, format, context),
    edit: (changes, context) => new LineEdit(format, changes, context).splices()
  })
}

/**
 * Order matters for a value that may refer to the keys above it, for a section with a wildcard,
 * which overrides those above it, and for what includes another file.
 */
function keepsPlace({name, children: [value]}: Member): boolean {
  if (value?.type === 'object') return /[*?{]|^include(?:if)?(?:$|\0)/i.test(name)
  return name[0] === '!' || (value?.type === 'string' && /[$`]/.test(value.spelling?.text ?? ''))
}
