import {Aliases} from '../aliases/aliases.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Root, Scalar} from '../contracts/nodes.ts'
import type {Job} from '../messages/job.ts'
import {reviseDocuments} from '../revise/revise-documents.ts'
import type {ScalarRules} from '../revise/revise-values.ts'
import * as build from '../tree/build.ts'
import {scalarText} from '../tree/scalar-text.ts'
import {walk} from '../tree/walk.ts'
import {Converter} from './from-js.ts'
import {JsBuilder, type PlainOptions} from './js-builder.ts'

/** How plain values, one for each document, become a tree of a format. */
export interface Trees {
  make(values: readonly unknown[], format: FormatDefinition, job: Job): Root
  /** A tree with what makes it load as `values`. If it does already, that is the tree itself. */
  revise(tree: Root, values: readonly unknown[], format: FormatDefinition, job: Job): Root
  /** A copy of a tree as `sortKeys` wants it. Default: with its members sorted. */
  sort?(tree: Root): Root
}

export const plainValues: Trees = {
  make: (values, format, job) => convert(values, format, new Converter(job.core)),

  revise(tree, values, format, job) {
    const loading = job.quiet<PlainOptions>({bigIntegers: 'bigint'})
    const builder = new JsBuilder(loading.core)
    walk(tree, builder, new Aliases(loading.core, tree))
    const before = plainValues.make(builder.documents, format, loading)
    const converter = new Converter(job.core)
    const after = convert(values, format, converter)
    const rules: ScalarRules = {
      isUnchanged: (old, scalar) => isUnchanged(old, converter.sources.get(scalar) ?? scalar.value),
      respell: respeller(tree, format)
    }
    return reviseDocuments({node: tree, before, after}, job.core, rules)
  }
}

function convert(values: readonly unknown[], {name}: FormatDefinition, converter: Converter): Root {
  const documents = Array.from(values, (value) => build.document(converter.convert(value)))
  for (const node of converter.sources.keys()) {
    // A format that has dates writes this as one.
    if (node.type === 'string') node.spelling = {syntax: name, text: node.value}
  }
  return build.root(documents)
}

/** Whether a value is what `load` can give for a scalar, or the date that it spells. */
function isUnchanged(old: Scalar, value: unknown): boolean {
  if (value instanceof Date) return old.type === 'string' && Date.parse(old.value) === +value
  const number = old.type === 'number' ? Number(old.value) : 0
  return Math.abs(number) > Number.MAX_SAFE_INTEGER && (value === old.value || value === number)
}

/** Lets a format spell a new scalar like the one that it replaces: a date as a date, say. */
export function respeller({origin}: Root, format?: FormatDefinition): ScalarRules['respell'] {
  return (scalar, old) => {
    const spelt = origin && format?.readScalar?.(scalarText(scalar), old, origin)
    return spelt?.type === scalar.type && spelt.value === scalar.value ? spelt : scalar
  }
}
