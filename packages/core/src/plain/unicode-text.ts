import type {Context} from '../contracts/context.ts'
import type {Input} from '../contracts/options.ts'
import {attempt} from '../encoding/attempt.ts'
import type {SourceText} from '../messages/source-text.ts'
import {checkInput} from '../read/check-input.ts'

/**
 * Text or UTF-8, without its byte order mark, which also goes into `source`. Other encodings would
 * double the size of `load`.
 */
export function unicodeText(
  input: Input,
  context: Context,
  source: SourceText
): {text: string; bom: boolean} {
  checkInput(input, context)
  if (input.length > context.limits.maxSize) context.failLimit('maxSize')
  const whole =
    typeof input === 'string'
      ? input
      : (attempt(() => new TextDecoder('utf-8', {fatal: true, ignoreBOM: true}).decode(input)) ??
        context.fail('invalid-bytes', 'The bytes are not UTF-8; decode them first'))
  const bom = whole[0] === '\ufeff'
  const text = bom ? whole.slice(1) : whole
  if (bom && whole === input) source.skipped = 1
  source.append(text)
  return {text, bom}
}
