import type {Origin, Scalar} from '@redata/core'
import {oldTypeOf} from '../schema/old-types.ts'
import {createSpelling, plainSpellingOf, readPlain, versionIn} from '../schema/plain.ts'
import {isPlainSyntax} from '../write/strings.ts'

/**
 * Text that replaces or joins a scalar such as a bare `yes`, `0644` or date. A like value is
 * written bare too, as it was typed, so that readers of YAML 1.1 still see the type that they saw.
 */
export function readTypedText(text: string, old: Scalar, {options}: Origin): Scalar | undefined {
  const version = versionIn(options)
  const written = plainSpellingOf(old, version)
  if (!isPlainSyntax(text, 'block') || old.tag !== undefined) return undefined
  const node = {...readPlain(text, version), spelling: createSpelling(text, version)}
  const isTyped = node.type !== 'string'
  if (version === '1.1' && old.type !== 'string' && node.type === old.type) return node
  // Hexadecimal and the like mean the same to all, and the usual rules keep their base.
  if (written === undefined || (old.type === 'number' && !/^[-+]?0\d|^[^x]*e/i.test(written)))
    return undefined
  const oldType = old.type === 'number' ? 'number' : oldTypeOf(written)
  if (oldType === undefined) return undefined
  return isTyped || oldTypeOf(text) === oldType ? node : undefined
}
