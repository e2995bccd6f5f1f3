import type {Context} from '../contracts/context.ts'
import type {Input} from '../contracts/options.ts'

export function checkInput(input: unknown, context: Context): asserts input is Input {
  const isBytes = Object.prototype.toString.call(input) === '[object Uint8Array]'
  if (typeof input === 'string' || isBytes) return
  const found = input === null ? 'null' : typeof input
  context.fail('invalid-input', `Cannot read a value of type ${found}, expected a string or bytes`)
}
