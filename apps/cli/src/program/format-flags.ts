import type {Format, OptionDescription} from '@redata/core'
import {InvalidArgumentError} from 'commander'
import type {FlagSpec} from './flags.ts'

/** A flag for each option that the formats describe. Options of one name share a flag. */
export function flagsOf(formats: readonly Format[], canWrite: boolean): FlagSpec[] {
  return [...optionsOf(formats)]
    .filter(([, {isForWriting}]) => canWrite || !isForWriting)
    .map(([name, option]) => flagOf(name, option))
}

/** The options of the formats that flags have set. */
export function givenOptions(formats: readonly Format[], flags: object): object {
  const entries = [...optionsOf(formats)].flatMap(([name, {isOn}]) => {
    const value: unknown = Reflect.get(flags, name)
    // commander gives `true` for a `--no-…` flag that is absent.
    return value === undefined || (isOn && value === true) ? [] : [[name, value]]
  })
  return Object.fromEntries(entries)
}

function optionsOf(formats: readonly Format[]): Map<string, OptionDescription> {
  const options = new Map<string, OptionDescription>()
  for (const {definition} of formats) {
    for (const [name, option] of Object.entries(definition.options ?? {})) {
      if (!options.has(name)) options.set(name, option)
    }
  }
  return options
}

function flagOf(name: string, {type, description, choices, isOn}: OptionDescription): FlagSpec {
  const words = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
  if (type === 'boolean') return [`--${isOn ? 'no-' : ''}${words}`, description]
  if (type === 'number') return [`--${words} <number>`, description, {parse: parseNumber}]
  if (type === 'list') return [`--${words} <a,b>`, description, {parse: parseList}]
  return [`--${words} <text>`, description, {choices}]
}

function parseNumber(text: string): number {
  if (text.trim() === '' || Number.isNaN(Number(text)))
    throw new InvalidArgumentError('Expected a number.')
  return Number(text)
}

/** A comma inside an entry is written `\,`. */
function parseList(text: string, previous: string[] = []): string[] {
  return [...previous, ...text.split(/(?<!\\),/).map((entry) => entry.replaceAll('\\,', ','))]
}
