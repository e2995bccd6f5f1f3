import {existsSync, lstatSync, realpathSync, statSync} from 'node:fs'
import {dirname, join, relative, resolve} from 'node:path'
import type {Format} from '@redata/core'
import {quote} from '@redata/core/internal'
import {below} from '../folders/exclusions.ts'

const longestName = 255

/** The files that a split is to write, each checked against the folder and against the others. */
export class Targets {
  readonly #folder: string
  readonly #inputs: ReadonlySet<string>
  /** By key, what each file and folder is taken for, as a phrase for messages. */
  readonly #taken = new Map<string, {by: string; isFolder: boolean}>()

  constructor(folder: string, inputs: readonly string[]) {
    this.#folder = folder
    this.#inputs = new Set(inputs.map(realPathOf))
  }

  /** The path for a name, or else why it cannot be had. `by` says who asks, such as `a.yaml:3`. */
  claim(name: string, extension: string, format: Format, by: string): {path: string} | string {
    const steps = name.split(/[/\\]/)
    if (/^(?:[/\\]|[a-z]:[/\\])/i.test(name) || steps.includes('..'))
      return `The name ${quote(name)} leaves the folder`
    if (/^\.?$/.test(steps.at(-1)?.trim() ?? '')) return `The name ${quote(name)} names no file`
    if (/\p{Cc}/u.test(name) || (process.platform === 'win32' && /[<>:"|?*]/.test(name)))
      return `The name ${quote(name)} holds a character that is not for file names`

    const hasExtension = format.extensions.some((each) => name.toLowerCase().endsWith(each))
    const file = steps.join('/') + (hasExtension ? '' : extension)
    if (file.split('/').some((step) => Buffer.byteLength(step) > longestName))
      return `The name ${quote(name)} is too long for a file`
    const path = join(this.#folder, file)
    return this.#faultOf(path, by) ?? {path}
  }

  #faultOf(path: string, by: string): string | undefined {
    const real = realPathOf(path)
    const top = realPathOf(this.#folder)
    const steps = below(top, real)?.split('/')
    if (!steps) return `${quote(path)} leaves the folder by a symbolic link`
    if (this.#inputs.has(real)) return `${quote(path)} would replace an input`

    let prefix = top
    for (const [index, step] of steps.entries()) {
      prefix = join(prefix, step)
      const isFolder = index < steps.length - 1
      // Many file systems take names for one that differ only in case, or in how accents are spelt.
      const key = prefix.normalize().toLowerCase()
      const rival = this.#taken.get(key)
      if (rival && !(rival.isFolder && isFolder))
        return `${quote(path)} is also the name for ${rival.by}; add what tells them apart, such as \`document-number(.)\``
      this.#taken.set(key, {by, isFolder})
      if (!lstatSync(prefix, {throwIfNoEntry: false})) continue
      if (!existsSync(prefix)) return `${quote(path)} leads through a broken symbolic link`
      if (statSync(prefix).isDirectory() !== isFolder)
        return `${quote(path)} cannot be made, as a ${isFolder ? 'file' : 'folder'} is in its way`
    }
    return undefined
  }
}

/** Follows the links in as much of a path as exists. */
function realPathOf(path: string): string {
  const whole = resolve(path)
  let known = whole
  while (!existsSync(known) && dirname(known) !== known) known = dirname(known)
  return join(realpathSync(known), relative(known, whole))
}
