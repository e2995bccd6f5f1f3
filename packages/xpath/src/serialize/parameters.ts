import {quote} from '@redata/core/internal'
import {atomicOption, failOption} from '../functions/options.ts'
import {type QName, xsString} from '../model/atomic.ts'
import {atomize} from '../model/atomize.ts'
import {fail} from '../model/error.ts'
import {XMap} from '../model/map.ts'
import {toArray, type XItem} from '../model/sequence.ts'
import {parameterElementToMap, parameterTypes} from './parameter-element.ts'

const methods = ['xml', 'xhtml', 'html', 'text', 'json', 'adaptive'] as const

export type Method = (typeof methods)[number]

/** The serialization parameters that have an effect on a string. */
export interface Parameters {
  readonly method: Method
  readonly nodeMethod: Method
  readonly indent: boolean
  readonly itemSeparator: string | undefined
  /** Empty for none. */
  readonly declaration: string
  readonly doctypePublic: string | undefined
  readonly doctypeSystem: string | undefined
  readonly encoding: string
  /** Characters above this are escaped. */
  readonly highestCharacter: number
  readonly characterMap: ReadonlyMap<string, string>
  /** Expanded names. */
  readonly cdataElements: ReadonlySet<string>
  readonly unindentedElements: ReadonlySet<string>
  readonly allowsDuplicates: boolean
  readonly isHtml5: boolean
  /** Absent where no `meta` element is to say it. */
  readonly mediaType: string | undefined
  readonly normalization: string | undefined
}

export function expandedName(name: QName | undefined): string {
  return name ? `Q{${name.namespace}}${name.local}` : ''
}

/** Reads the second argument of `serialize`: a map, an element of parameters, or nothing. */
export function parametersOf(given: XItem | undefined): Parameters {
  const map = given?.kind === 'map' ? given : given && parameterElementToMap(given)
  const options = XMap.of(map?.entries().filter(([, value]) => toArray(value).length > 0) ?? [])
  const flag = (name: string): boolean | undefined => atomicOption(options, name, 'boolean')
  const text = (name: string): string | undefined => atomicOption(options, name, 'string')
  for (const [name, type] of parameterTypes) if (type === 'boolean') flag(name)

  const encoding = text('encoding') ?? 'UTF-8'
  const standalone = flag('standalone')
  const declaration = `<?xml version="${text('version') ?? '1.0'}" encoding="${encoding}"${
    standalone === undefined ? '' : ` standalone="${standalone ? 'yes' : 'no'}"`
  }?>`
  return {
    method: methodOf(options, 'method'),
    nodeMethod: methodOf(options, 'json-node-output-method'),
    indent: flag('indent') ?? false,
    itemSeparator: text('item-separator'),
    declaration: (flag('omit-xml-declaration') ?? standalone === undefined) ? '' : declaration,
    doctypePublic: text('doctype-public') || undefined,
    doctypeSystem: text('doctype-system') || undefined,
    encoding,
    highestCharacter: highestCharacterOf(encoding),
    characterMap: characterMapOf(options),
    cdataElements: namesOf(options, 'cdata-section-elements'),
    unindentedElements: namesOf(options, 'suppress-indentation'),
    allowsDuplicates: flag('allow-duplicate-names') ?? false,
    isHtml5: atomicOption(options, 'html-version', 'decimal')?.gte('5') ?? true,
    mediaType:
      flag('include-content-type') === false ? undefined : (text('media-type') ?? 'text/html'),
    normalization: normalizationOf(text('normalization-form') ?? 'none')
  }
}

function methodOf(options: XMap, name: string): Method {
  const given = atomicOption(options, name, 'string') ?? 'xml'
  const allowed = name === 'method' ? methods : methods.slice(0, methods.indexOf('json'))
  const reason = `Unexpected ${quote(given)} for ${quote(name)}, expected one of ${allowed.map(quote).join(', ')}`
  return allowed.find((method) => method === given) ?? fail('SEPM0016', reason)
}

function highestCharacterOf(encoding: string): number {
  if (/^utf-?(?:8|16|32)/i.test(encoding)) return 0x10ffff
  return /^(?:iso-8859-1|latin-?1)$/i.test(encoding) ? 0xff : 0x7f
}

function normalizationOf(form: string): string | undefined {
  if (form === 'none') return undefined
  if (/^NFK?[CD]$/.test(form)) return form
  return fail('SESU0011', `Unexpected form ${quote(form)}, expected NFC, NFD, NFKC, NFKD or none`)
}

function namesOf(options: XMap, name: string): Set<string> {
  const values = toArray(atomize(options.get(xsString(name)) ?? []))
  return new Set(
    values.map((each) =>
      each.family === 'QName'
        ? expandedName(each.value)
        : failOption(name, 'xs:QName values', [each])
    )
  )
}

function characterMapOf(options: XMap): Map<string, string> {
  const name = 'use-character-maps'
  const characterMap = new Map<string, string>()
  for (const map of options.get(xsString(name)) ?? []) {
    if (map.kind !== 'map') failOption(name, 'a map', [map])
    for (const [key, sequence] of map.entries()) {
      const values = toArray(sequence)
      const [value] = values
      if (key.family !== 'string') failOption(name, 'strings as keys', [key])
      if (values.length !== 1 || value?.kind !== 'atomic' || value.family !== 'string')
        failOption(name, 'strings as values', values)
      if ([...key.value].length !== 1)
        fail('SEPM0016', `Expected one character to map, found ${quote(key.value)}`)
      characterMap.set(key.value, value.value)
    }
  }
  return characterMap
}
