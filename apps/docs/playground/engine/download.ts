import type {Download, Result, Source} from '../task.ts'
import type {Report} from './messages.ts'

/** A result, and where its text in UTF-8 is not its file, what makes that. */
export interface Written extends Result {
  toBytes?: (() => Uint8Array) | undefined
}

/** The file of a result. Nothing if the browser cannot write its encoding. */
export function downloadOf(written: Written, name: string, report: Report): Download | undefined {
  try {
    const bytes = written.toBytes?.() ?? new TextEncoder().encode(written.text)
    return {name, bytes: bytes as Download['bytes']}
  } catch (error) {
    const reason = `Download is off, since this page cannot store the result in the file's encoding; try the command. ${(error as Error).message}`
    report.add({level: 'warning', reason})
    return undefined
  }
}

/** Notes how a text that was written afresh is stored otherwise than its source. */
export function noteStorage({text, encoding, bom}: Source, written: string, report: Report): void {
  const changes = [
    text.includes('\r\n') && !written.includes('\r\n') && 'LF for CRLF',
    encoding && encoding !== 'utf-8' && `UTF-8 for ${encoding.toUpperCase()}`,
    bom && !written.startsWith('\ufeff') && 'no byte order mark'
  ].filter(Boolean)
  if (changes.length === 0) return
  const reason = `The result is written afresh, with ${changes.join(' and ')}; Edit keeps a file as it is stored`
  report.add({level: 'note', reason})
}
