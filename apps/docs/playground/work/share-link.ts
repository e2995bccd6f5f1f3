import type {Task} from '../task.ts'
import {readTask} from './work.ts'

const prefix = '#task='

/** Many mail and chat programs cut a longer address. */
const maxLength = 8000

/** Deflate shrinks nothing to less than a thousandth. */
const maxTextLength = maxLength * 1000

/** An address of this page that carries a task. A fragment is never sent to the server. */
export async function shareLink(task: Task): Promise<string> {
  if (task.source.text.length <= maxTextLength) {
    const json = new Blob([JSON.stringify(task)]).stream()
    const packed = new Response(json.pipeThrough(new CompressionStream('deflate')))
    const bytes = new Uint8Array(await packed.arrayBuffer())
    const page = location.origin + location.pathname + prefix
    if (page.length + (bytes.length * 4) / 3 < maxLength) return page + toBase64Url(bytes)
  }
  throw new Error(
    `This is too large for a link, which holds ${maxLength.toLocaleString('en')} characters; shorten the text, or send the file and the command`
  )
}

export function isShared(fragment: string): boolean {
  return fragment.startsWith(prefix)
}

export async function sharedTask(fragment: string): Promise<Task> {
  try {
    const bytes = new Blob([fromBase64Url(fragment.slice(prefix.length, maxLength))]).stream()
    const json = new Response(bytes.pipeThrough(new DecompressionStream('deflate')))
    return readTask(await json.json())
  } catch (cause) {
    throw new Error('This link is damaged; it may have been cut short', {cause})
  }
}

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(String.fromCharCode(...bytes))
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'))
  return Uint8Array.from(binary, (character) => character.charCodeAt(0))
}
