import type {Context} from '../contracts/context.ts'
import type {Input} from '../contracts/options.ts'
import {attempt} from '../encoding/attempt.ts'
import {checkInput} from '../read/check-input.ts'

/** Text or UTF-8, without its byte order mark. Other encodings would double the size of `load`. */
export function unicodeText(input: Input, context: Context): {text: string; bom: boolean} {
  checkInput(input, context)
  if (input.length > context.limits.maxSize) context.failLimit('maxSize')
  const text =
    typeof input === 'string'
      ? input
      : (attempt(() => new TextDecoder('utf-8', {fatal: true, ignoreBOM: true}).decode(input)) ??
        context.fail('invalid-bytes', 'The bytes are not UTF-8; decode them first'))
  const bom = text.startsWith('\ufeff')
  return {text: bom ? text.slice(1) : text, bom}
}
