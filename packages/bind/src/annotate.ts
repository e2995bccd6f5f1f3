import {badOption, isQName} from '@redata/core/internal'
import {type $ZodType, util} from 'zod/v4/core'
import {source} from './problems.ts'

/** What a schema alone does not say about where a value stands. */
export interface Annotation {
  /** The name of the member, element or attribute. Default: the field's key. */
  name?: string | undefined
  /** The name of the root element, when this schema is that of a whole document. */
  root?: string | undefined
  /** The namespace of the element or attribute. Default: read any, and write the inherited one. */
  namespace?: string | undefined
  /** The prefix to write `namespace` with, here and further in. Default: none for an element. */
  prefix?: string | undefined
  /** An expression that finds the field from its object. Only a path of names can be written. */
  xpath?: string | undefined
  /** The namespaces of the prefixes in `xpath` and `type`. */
  namespaces?: Readonly<Record<string, string>> | undefined
  /** Whether the field is an attribute in XML. Default: read either, and write an element. */
  attribute?: boolean | undefined
  /** The field is the text of its object's element. */
  text?: boolean | undefined
  /** The element around a list, and the list's key among values. `name` then names the entries. */
  wrapper?: string | undefined
  /** Write null as an element with `xsi:nil`. Default: leave it out. */
  nil?: boolean | undefined
  /** `update` refuses to set, change or remove the value. */
  protected?: boolean | undefined
  /** The `xsi:type` of this option of a union. */
  type?: string | undefined
}

/** An annotation lives in the definition, which Zod copies for `.min()`, `.extend()` and the like. */
interface Annotated {
  redata?: Annotation
}

/** A copy of a schema, of the same type, that carries an annotation. The original is unchanged. */
export function annotate<Schema extends $ZodType>(schema: Schema, annotation: Annotation): Schema {
  checkSchema(schema)
  const redata = {...annotationOn(schema), ...annotation}
  checkAnnotation(redata)
  return util.clone(schema, util.mergeDefs(schema._zod.def, {redata}), {parent: true})
}

/** The annotation of this very schema, and not of one that it wraps. */
export function annotationOn(schema: $ZodType): Annotation | undefined {
  return (schema._zod.def as Annotated).redata
}

export function checkSchema(schema: $ZodType): void {
  if (!schema?._zod) throw badOption(source, 'schema', schema, 'a schema of Zod 4')
}

function checkAnnotation(annotation: Annotation): void {
  for (const key of ['root', 'type'] as const) {
    const name = annotation[key]
    if (name !== undefined && !isQName(name)) throw badOption(source, key, name, 'an XML name')
  }
  const {prefix, namespace} = annotation
  if (prefix !== undefined && (!isQName(prefix) || prefix.includes(':') || prefix === 'xmlns'))
    throw badOption(source, 'prefix', prefix, 'an XML name without a colon, other than `xmlns`')
  if (prefix !== undefined && !namespace)
    throw badOption(source, 'namespace', namespace, 'a namespace for `prefix` to stand for')
  const [first, second] = (['xpath', 'attribute', 'text', 'wrapper'] as const).filter(
    (key) => annotation[key]
  )
  if (second) throw badOption(source, second, annotation[second], `none beside \`${first}\``)
}
