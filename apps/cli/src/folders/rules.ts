import {sep} from 'node:path'
import ignore, {type Ignore} from 'ignore'

/** The patterns of one ignore file, which are about the paths below one folder. */
export class Rules {
  readonly #prefix: string
  readonly #patterns: Ignore

  /** `folder` is absolute, as is each path that is asked about. */
  constructor(folder: string, text: string, ignorecase: boolean) {
    this.#prefix = folder.endsWith(sep) ? folder : folder + sep
    this.#patterns = ignore({ignorecase, allowRelativePaths: true}).add(text.replace(/^\ufeff/, ''))
  }

  /** Whether a path is ignored, or nothing if no pattern speaks of it. */
  verdictOn(path: string, isFolder: boolean): boolean | undefined {
    const {ignored, unignored} = this.#patterns.test(this.#relative(path) + (isFolder ? '/' : ''))
    return ignored || unignored ? ignored : undefined
  }

  /** Has the files of a folder judged by themselves, though these patterns ignore that folder. */
  enter(folder: string): void {
    if (!folder.startsWith(this.#prefix) || !this.verdictOn(folder, true)) return
    this.#patterns.add(`!/${this.#relative(folder).replace(/[\\*?[\] ]/g, '\\$&')}/`)
  }

  #relative(path: string): string {
    return path.slice(this.#prefix.length).replaceAll(sep, '/')
  }
}
