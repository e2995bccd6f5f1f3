import type {Format} from '@redata/core'
import {locate, SourceText} from '@redata/core/internal'
import type {ParseOptions} from 'redata'
import type {Source} from '../task.ts'
import {placeOf, type Report, toMessage} from './messages.ts'

/**
 * Notes what a strict reader would refuse in a text that has been read: each place where the format
 * can list them, and otherwise the first.
 */
export function noteForgiven(
  {text, filename}: Source,
  from: Format,
  options: ParseOptions,
  report: Report
): void {
  const format = from.definition.checkAs?.(filename).format ?? from
  const quiet = {...options, onMessage: undefined}
  try {
    format.parse(text, {...quiet, strict: true})
  } catch (error) {
    const lines = new SourceText(text)
    let isListed = false
    const listing: ParseOptions = {
      ...quiet,
      onForgiven(reason, range) {
        isListed = true
        const place = placeOf({place: locate(range, lines), file: 'source'})
        report.add({level: 'note', reason, place})
      }
    }
    format.parse(text, listing)
    if (isListed) return
    const {reason, ...first} = toMessage(error)
    report.add({...first, level: 'note', reason: `Strict would stop here: ${reason}`})
  }
}
