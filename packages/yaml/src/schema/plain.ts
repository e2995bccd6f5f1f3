import type {Scalar, Spelling} from '@redata/core'
import {readKeyword} from './keywords.ts'
import {readNumber} from './numbers.ts'
import {readOldBoolean, respellOldNumber} from './old-types.ts'

/** The rules that give plain text its type. */
export type YamlVersion = '1.1' | '1.2'

/** A spelling names the rules by which its text reads as the node's value. */
const syntaxes = {'1.1': 'yaml-1.1', '1.2': 'yaml'} as const

/** The version that some options ask for. */
export function versionIn(options: object): YamlVersion {
  return (options as {yamlVersion?: unknown}).yamlVersion === '1.1' ? '1.1' : '1.2'
}

/** What text without quotes or tag stands for. */
export function readPlain(text: string, version: YamlVersion): Scalar {
  const isOld = version === '1.1'
  const keyword = (isOld ? readOldBoolean(text) : undefined) ?? readKeyword(text)
  if (keyword === null) return {type: 'null', value: null}
  if (keyword !== undefined) return {type: 'boolean', value: keyword}
  const value = readNumber(isOld ? (respellOldNumber(text) ?? '') : text)
  return value === undefined ? {type: 'string', value: text} : {type: 'number', value}
}

export function createSpelling(text: string, version: YamlVersion): Spelling {
  return {syntax: syntaxes[version], text}
}

/**
 * The text without quotes that a scalar was written as, if that still reads as its value: by the
 * rules of `version`, or else by those that it was read with.
 */
export function plainSpellingOf(node: Scalar, version?: YamlVersion): string | undefined {
  const own = node.spelling && versionOf(node.spelling)
  if (!node.spelling || !own || node.tag !== undefined) return undefined
  const {type, value} = readPlain(node.spelling.text, version ?? own)
  return type === node.type && value === node.value ? node.spelling.text : undefined
}

/** Whether a string had quotes to keep it from being read as another type. */
export function wasQuoted({spelling, value}: Scalar): boolean {
  if (!spelling || !versionOf(spelling)) return false
  return spelling.text === `"${value}"`
}

function versionOf({syntax}: Spelling): YamlVersion | undefined {
  if (syntax === syntaxes['1.2']) return '1.2'
  return syntax === syntaxes['1.1'] ? '1.1' : undefined
}
