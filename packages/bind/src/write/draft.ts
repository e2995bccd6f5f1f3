import type {Scalar} from '@redata/core'
import {isQName, prefixOf, quote} from '@redata/core/internal'
import type {Annotation} from '../annotate.ts'
import type {Field, Shape} from '../plan/types.ts'
import {badSchema, type Failure} from '../problems.ts'

/** A value that has been checked and encoded, but is in neither vocabulary yet. */
export type Draft = Content & {
  /** Its own annotation, and that of the option that it took. */
  readonly annotation: Annotation
  /** Whether its schema also takes null or undefined. */
  readonly mayBeNothing: boolean
  /** How many values it holds, itself included. */
  readonly size: number
  /** What it is a value of; in a union, that of its option. */
  readonly shape?: Shape | undefined
  /** Marks a value that can be bound but not written. It counts as absent. */
  readonly unwritable?: {readonly value: unknown; readonly failure: Failure} | undefined
}

export type Content =
  | {readonly kind: 'absent'}
  | {readonly kind: 'scalar'; readonly node: Scalar}
  | {readonly kind: 'list'; readonly entries: readonly Draft[]}
  | {readonly kind: 'object'; readonly parts: readonly Part[]}

/** A field, or a key that is data. */
export interface Part {
  readonly name: string
  readonly field?: Field
  readonly draft: Draft
  /** The names that lead to it, where a tree has other ones than the schema. */
  readonly steps?: readonly Step[] | undefined
  /** The name of its entries, where a tree has a wrapper around them. */
  readonly entry?: Step | undefined
}

/** One name of a path. */
export interface Step {
  /** As written, with any `@` and prefix. */
  readonly key: string
  readonly namespace?: string | undefined
  /** The prefix for a key that has none. Default: the one that the namespace has further out. */
  readonly prefix?: string | undefined
}

/** The names that lead to a field with an `xpath`. */
export function stepsOf({xpath = '', namespaces = {}}: Annotation): Step[] {
  const keys = xpath.split('/').map((key) => key.trim())
  return keys.map((key, index) => {
    const name = index === keys.length - 1 && key.startsWith('@') ? key.slice(1) : key
    if (!isQName(name)) {
      const reason = `Cannot write to ${quote(xpath)}, expected a path of names such as \`a/b/@c\`; omit the field from the schema that writes`
      throw badSchema(reason)
    }
    const prefix = prefixOf(name)
    const isBound = Object.hasOwn(namespaces, prefix) && (prefix !== '' || name === key)
    return {key, namespace: isBound ? namespaces[prefix] : undefined}
  })
}
