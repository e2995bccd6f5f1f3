import type {FormatDefinition} from '../contracts/format.ts'
import type {Origin} from '../contracts/nodes.ts'
import type {Input, ReadOptions} from '../contracts/options.ts'
import {encodingOfText} from '../encoding/choose.ts'
import {Decoder} from '../encoding/decoder.ts'
import {findRespelling} from '../encoding/respelling.ts'
import type {Job} from '../messages/job.ts'
import {checkInput} from './check-input.ts'
import {lastingOptions} from './lasting-options.ts'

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
  if (job.text) job.text.skipped = decoder.skipped
  const origin: Origin = {
    format: format.name,
    text,
    encoding: encoding?.name ?? encodingOfText(text, format, job.options),
    bom,
    ...lastingOptions(job.options)
  }
  const label = String(job.options.encoding ?? '').toLowerCase()
  if (label && label !== origin.encoding && !origin.encoding.startsWith('utf-'))
    origin.encodingLabel = label
  const respelt = encoding && findRespelling(input as Uint8Array, text, encoding)
  return respelt === undefined ? origin : {...origin, respelt}
}
