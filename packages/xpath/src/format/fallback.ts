// We write only English and the Gregorian calendar. Asked for another, the result must say so.
import {isNcName, isQName, prefixOf, quote, trimSpace} from '@redata/core/internal'
import type {CallContext} from '../model/context.ts'
import {fail} from '../model/error.ts'

const otherCalendars =
  'AH AME AM AP AS BE CB CL CS EE FE JE KE KY ME MS NS OS RS SE SH SS TE VE VS'.split(' ')

export function languageNotice(language: string | undefined): string {
  return !language || /^en(?:-|$)/i.test(trimSpace(language)) ? '' : '[Language: en]'
}

export function calendarNotice(calendar: string | undefined, context: CallContext): string {
  const name = trimSpace(calendar ?? '').replace(/^Q\{\}/, '')
  if (['', 'AD', 'CE', 'ISO'].includes(name)) return ''
  if (otherCalendars.includes(name) || isInNamespace(name, context)) return '[Calendar: AD]'
  fail(
    'FOFD1340',
    `Cannot use ${quote(name)} as a calendar, expected one such as \`AD\` or \`ISO\``
  )
}

function isInNamespace(name: string, context: CallContext): boolean {
  const [, local] = /^Q\{[^{}]+\}(.*)$/.exec(name) ?? []
  if (local !== undefined) return isNcName(local)
  return isQName(name) && name.includes(':') && context.resolvePrefix(prefixOf(name)) !== undefined
}
