import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {closeSync, existsSync, openSync, readFileSync} from 'node:fs'
import type {Figures} from '../job.ts'

const samplingInterval = 4
const timeout = 30 * 60_000
const messagesLength = 4000

/** Peak memory comes from Linux's `/proc`. Elsewhere only times are reported. */
export const canMeasureMemory = existsSync('/proc/self/status')

export interface Run {
  /** The exit status, or the signal that ended the process. */
  status: number | string
  messages: string
  figures: Figures
}

/**
 * Runs a process with its standard output going straight to a file, so that no reader slows it.
 * It may add figures of its own, as JSON on descriptor 3.
 */
export async function measure(file: string, args: readonly string[], output: string): Promise<Run> {
  const descriptor = openSync(output, 'w')
  let messages = ''
  let reported = ''
  let peak: number | undefined

  const start = performance.now()
  const child = spawn(file, args, {stdio: ['ignore', descriptor, 'pipe', 'pipe'], timeout})
  const sampler = setInterval(() => {
    peak = highWaterMark(child.pid) ?? peak
  }, samplingInterval)
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    if (messages.length < messagesLength) messages += text
  })
  child.stdio[3]?.on('data', (chunk: Buffer) => {
    reported += chunk
  })

  try {
    const [code, signal] = await once(child, 'close')
    const time = performance.now() - start
    return {
      status: code ?? signal,
      messages,
      figures: {time, peak, ...JSON.parse(reported || '{}')}
    }
  } finally {
    clearInterval(sampler)
    closeSync(descriptor)
  }
}

/** The kernel keeps the mark, so sampling misses only what grows after the last sample. */
function highWaterMark(pid: number | undefined): number | undefined {
  try {
    const kibibytes = /^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'latin1'))?.[1]
    return kibibytes === undefined ? undefined : Number(kibibytes) * 1024
  } catch {
    // The process has just ended, or this is not Linux.
    return undefined
  }
}
