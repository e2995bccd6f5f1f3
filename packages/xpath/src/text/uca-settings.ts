import {quote} from '@redata/core/internal'
import {fail} from '../model/error.ts'

/** What the parameters of a UCA collation's URI ask for. */
export interface UcaSettings {
  readonly language: string
  /** From 1, where only letters count, to 5, where every code point does. */
  readonly strength: number
  /** Matches the characters that the first three levels pass over. */
  readonly variable: RegExp | undefined
  /** Whether those characters count again at the fourth level. */
  readonly shifted: boolean
  readonly backwards: boolean
  readonly caseLevel: boolean
  readonly upperFirst: boolean
  readonly numeric: boolean
}

const yesOrNo = ['yes', 'no']
const strengths = ['primary', 'secondary', 'tertiary', 'quaternary', 'identical']

/** Each group takes in those before it. */
const variableGroups: Readonly<Record<string, string>> = {
  space: '\\p{White_Space}',
  punct: '\\p{White_Space}\\p{P}',
  symbol: '\\p{White_Space}\\p{P}\\p{Sm}\\p{Sk}\\p{So}',
  currency: '\\p{White_Space}\\p{P}\\p{S}'
}

// `Intl` has nothing for `reorder` and `version`.
const choices: Readonly<Record<string, readonly string[]>> = {
  fallback: yesOrNo,
  strength: [...strengths, '1', '2', '3', '4', '5'],
  maxVariable: ['space', 'punct', 'symbol', 'currency'],
  alternate: ['non-ignorable', 'shifted', 'blanked'],
  backwards: yesOrNo,
  normalization: yesOrNo,
  caseLevel: yesOrNo,
  caseFirst: ['upper', 'lower'],
  numeric: yesOrNo
}

/** Reads `lang=de;strength=primary` and the like. */
export function readUcaSettings(query: string): UcaSettings {
  const given = supportedParameters(query)
  const strength = given.get('strength') ?? 'tertiary'
  const alternate = given.get('alternate') ?? 'non-ignorable'
  const group = variableGroups[given.get('maxVariable') ?? 'punct']
  return {
    // Never the machine's own language, so that a query gives the same answer everywhere.
    language: given.get('lang') ?? 'en',
    strength: Number(strength) || strengths.indexOf(strength) + 1,
    variable: alternate === 'non-ignorable' ? undefined : new RegExp(`[${group}]`, 'gu'),
    shifted: alternate === 'shifted',
    backwards: given.get('backwards') === 'yes',
    caseLevel: given.get('caseLevel') === 'yes',
    upperFirst: given.get('caseFirst') === 'upper',
    numeric: given.get('numeric') === 'yes'
  }
}

function supportedParameters(query: string): Map<string, string> {
  const given = new Map<string, string>()
  let unsupported: string | undefined
  for (const parameter of query.split(';')) {
    const [name = '', value = ''] = parameter.split('=')
    if (isSupported(name, value)) given.set(name, value)
    else unsupported ||= parameter
  }
  if (unsupported && given.get('fallback') === 'no') {
    fail(
      'FOCH0002',
      `The collation parameter ${quote(unsupported)} is not supported: remove it, or \`fallback=no\``
    )
  }
  return given
}

function isSupported(name: string, value: string): boolean {
  if (name !== 'lang') return Object.hasOwn(choices, name) && !!choices[name]?.includes(value)
  try {
    return Intl.Collator.supportedLocalesOf(value).length > 0
  } catch {
    return false
  }
}
