import {isMessage, printable} from '@redata/core/internal'
import type {VFileMessage} from 'vfile-message'
import {failure, summaryOf} from './errors.ts'
import type {Io} from './io.ts'
import {type Paint, paintFor} from './output/paint.ts'
import {Progress} from './output/progress.ts'
import type {Flags} from './program/flags.ts'

const colours = {error: 'red', warning: 'yellow', note: 'cyan'} as const

/** Owns standard error and the exit status. */
export class Reporter {
  readonly progress: Progress
  /** By `ruleId`, the remedies that replace those of the library. */
  remedies: ReadonlyMap<string, string> = new Map()
  /** The inputs whose comments did not all reach the output. */
  readonly lostComments = new Set<string>()
  /** Takes the messages that would be shown, in place of standard error. */
  divert: ((message: VFileMessage) => void) | undefined
  readonly #io: Io
  readonly #flags: Flags
  /** The files that got a warning that counts as a failure. The empty name stands for all. */
  readonly #rejected = new Set<string>()
  #status = 0

  constructor(io: Io, flags: Flags = {}) {
    this.#io = io
    this.#flags = flags
    this.progress = new Progress(flags.quiet ? undefined : io.stderr)
  }

  /** 0 for done, 1 for no match or a difference, and 2 for a failure. */
  get status(): number {
    return this.#status
  }

  /** Sets the status to 1, unless something failed. */
  answerNo(): void {
    this.#status ||= 1
  }

  /** Whether `--fail-on-warning` forbids storing what was made of a file. */
  rejects(filename: string): boolean {
    return this.#rejected.has(filename) || this.#rejected.has('')
  }

  /** Takes the warnings and notes of the library. */
  readonly onMessage = (message: VFileMessage): void => {
    const {quiet, verbose, failOnWarning} = this.#flags
    if (message.ruleId === 'comment-dropped' && message.file) this.lostComments.add(message.file)
    if (message.fatal) {
      this.fail(message)
    } else if (message.fatal === undefined) {
      if (verbose || (message.ruleId === 'trace' && !quiet)) this.print(message)
    } else if (failOnWarning) {
      this.#status = 2
      this.#rejected.add(message.file ?? '')
      // A document in a string is called `FILE#PATH`, and either part may have a `#` of its own.
      for (const {index} of message.file?.matchAll(/#\//g) ?? [])
        this.#rejected.add(message.file?.slice(0, index) ?? '')
      this.print(message)
    } else if (!quiet) {
      this.print(message)
    }
  }

  /** Reports whatever was thrown, while working on a file if one is named. */
  fail(thrown: unknown, filename?: string): void {
    this.#status = 2
    const message = isMessage(thrown)
      ? thrown
      : failure('internal-error', `A fault in redata or a plugin: ${summaryOf(thrown)}`)
    message.fatal = true
    const remedy = this.remedies.get(message.ruleId ?? '')
    if (remedy) message.reason = `${message.reason.split(';', 1)[0]}; ${remedy}`
    // Its place is in the pattern, not in the file that was being read.
    if (message.ruleId === 'invalid-pattern') message.file = '<pattern>'
    if (!message.file && !isAboutExpression(message)) message.file = filename
    this.print(message)
    if (!message.file && filename !== undefined)
      this.hint('The expression failed on this input', filename)
  }

  /** Adds a note that is shown without `--verbose`. */
  hint(text: string, filename = 'redata'): void {
    this.#write(filename, 'note', () => printable(text))
  }

  /** Shows a message, whatever its level, and leaves the status alone. */
  print(message: VFileMessage): void {
    if (this.divert) return void this.divert(message)
    const {fatal, line, column, ruleId, note} = message
    const name = message.file || (isAboutExpression(message) ? '<expression>' : 'redata')
    const place = line === undefined ? name : `${name}:${line}:${column ?? 1}`
    const level = fatal ? 'error' : fatal === false ? 'warning' : 'note'
    this.#write(place, level, (paint) => {
      const rule = ruleId ? ` ${paint('dim', `[${printable(ruleId)}]`)}` : ''
      const frame = note?.split('\n').map((row) => `\n  ${printable(row)}`) ?? []
      return printable(message.reason) + rule + frame.join('')
    })
  }

  #write(place: string, level: keyof typeof colours, body: (paint: Paint) => string): void {
    const {stderr, env} = this.#io
    const paint = paintFor(stderr, env)
    this.progress.clear()
    stderr.write(
      `${paint('bold', `${printable(place)}:`)} ${paint(colours[level], `${level}:`)} ${body(paint)}\n`
    )
  }
}

function isAboutExpression({source, line, file}: VFileMessage): boolean {
  return source === '@redata/xpath' && line !== undefined && !file
}
