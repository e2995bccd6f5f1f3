import {build, type Scalar} from '@redata/core'
import {isJsonNumber, scalarText, trimSpace} from '@redata/core/internal'
import type {Shape} from '../plan/types.ts'
import {parseDate} from '../read/lexical.ts'

const isoParts = /^\d{4}-\d\d-\d\d(?:([Tt ])\d\d:\d\d(:\d\d)?(\.\d+)?( ?[Zz+-].*)?)?$/
const httpDate = /^\w{3}, \d\d? \w{3} \d{4} [\d:]+ (?:GMT|[+-]\d{4})$/

/** A scalar as its model is spelt: a number as text, a boolean as `1`, a date without its time. */
export function speltLike(node: Scalar, shape: Shape, model: Scalar): Scalar {
  if (node.type === 'null' || model.type === 'null') return node
  // The type of the data tells `1` from `'1'` where a schema takes both.
  if (shape.kind === 'choice' && new Set([...shape.values].map(String)).size < shape.values.size)
    return node
  const text = textLike(scalarText(node), shape, trimSpace(scalarText(model)))
  if (model.type === 'string') return build.string(text)
  // As a number, the version `3.10` would be 3.1 to other programs.
  const isNumber = isJsonNumber(text) && String(Number(text)) === text
  if (model.type === 'number' && isNumber) return build.number(text)
  if (model.type === 'boolean' && /^(?:true|false)$/.test(text))
    return build.boolean(text === 'true')
  return text === scalarText(node) ? node : build.string(text)
}

function textLike(text: string, shape: Shape, model: string): string {
  if (shape.kind === 'date') return dateLike(text, model)
  if (shape.kind === 'boolean') {
    if (model === '0' || model === '1') return text === 'true' ? '1' : '0'
    if (/^[A-Z]+$/.test(model)) return text.toUpperCase()
    return /^[A-Z]/.test(model) ? text.charAt(0).toUpperCase() + text.slice(1) : text
  }
  if (shape.kind !== 'choice' || !shape.spellings.has(model)) return text
  if (String(shape.spellings.get(model)) === model) return text
  const named = [...shape.spellings].find(([name, value]) => name !== text && `${value}` === text)
  return named?.[0] ?? text
}

/** Keeps the zone of the model, and leaves out what it leaves out if that loses nothing. */
function dateLike(iso: string, model: string): string {
  const time = Date.parse(iso)
  if (/^-?\d{9,}$/.test(model) && Math.abs(time) >= 1e8) return String(time)
  if (httpDate.test(model) && time % 1000 === 0)
    return new Date(time).toUTCString().replace('GMT', model.endsWith('GMT') ? 'GMT' : '+0000')
  const parts = isoParts.exec(model)
  if (!parts || !isoParts.test(iso)) return iso
  const [, separator, seconds, fraction, zone = ''] = parts
  if (!separator) return iso.replace('T00:00:00.000', '').replace(/(?<=^.{10})Z|\.000/, '')
  const offset = parseDate(`1970-01-01T00:00${zone}`)?.getTime()
  if (offset === undefined) return iso
  let local = new Date(time - offset).toISOString().slice(0, -1)
  if (!fraction) local = local.replace(/\.000$/, '')
  if (!seconds) local = local.replace(/(T\d\d:\d\d):00$/, '$1')
  return local.replace('T', separator) + zone
}
