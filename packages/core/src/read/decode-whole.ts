import type {Context} from '../contracts/context.ts'
import type {FormatDefinition} from '../contracts/format.ts'
import type {Origin} from '../contracts/nodes.ts'
import type {Input, ReadOptions} from '../contracts/options.ts'
import {encodingOfText} from '../encoding/choose.ts'
import {Decoder} from '../encoding/decoder.ts'
import {findRespelling} from '../encoding/respelling.ts'
import type {Job} from '../messages/job.ts'

/** These concern one call, not how the text is to be understood. */
const passingOptions: readonly string[] = ['filename', 'position', 'encoding', 'from', 'to']

/** Decodes a whole input into the job's text. */
export function decodeWhole(input: Input, format: FormatDefinition, job: Job<ReadOptions>): Origin {
  checkInput(input, job.core)
  if (input.length > job.core.limits.maxSize) job.core.failLimit('maxSize')
  let text = ''
  const decoder = new Decoder(format, job.core, (decoded) => {
    text = decoded
    job.text?.append(decoded)
  })
  decoder.write(input, true)

  const {encoding, bom} = decoder
  const origin: Origin = {
    format: format.name,
    text,
    encoding: encoding?.name ?? encodingOfText(text, format, job.options),
    bom,
    options: lastingOptions(job.options)
  }
  const lists = Object.entries(job.options).filter(([, value]) => isListOfText(value))
  if (lists.length > 0) origin.lists = Object.fromEntries(lists)
  const label = String(job.options.encoding ?? '').toLowerCase()
  if (label && label !== origin.encoding && !origin.encoding.startsWith('utf-'))
    origin.encodingLabel = label
  const respelt = encoding && findRespelling(input as Uint8Array, text, encoding)
  return respelt === undefined ? origin : {...origin, respelt}
}

export function checkInput(input: unknown, context: Context): asserts input is Input {
  const isBytes = Object.prototype.toString.call(input) === '[object Uint8Array]'
  if (typeof input === 'string' || isBytes) return
  const found = input === null ? 'null' : typeof input
  context.fail('invalid-input', `Cannot read a value of type ${found}, expected a string or bytes`)
}

/** The options that can be stored as JSON with the tree. */
function lastingOptions(options: object): Origin['options'] {
  const entries = Object.entries(options).flatMap(([name, value]) => {
    const isStorable = ['string', 'number', 'boolean'].includes(typeof value)
    if (!isStorable || passingOptions.includes(name)) return []
    return [[name, value === Number.POSITIVE_INFINITY ? Number.MAX_SAFE_INTEGER : value]]
  })
  return Object.fromEntries(entries)
}

function isListOfText(value: unknown): boolean {
  return Array.isArray(value) && value.every((entry) => typeof entry === 'string')
}
