import type {OptionDescription} from '@redata/core'
import type {Catalog, Settings} from './task.ts'

/** An option that a format describes, with what the user gave for it. */
export interface FormatOption {
  name: string
  description: OptionDescription
  value: string | boolean | undefined
}

/** Whether the user says how the result is written. */
export function takesTarget({mode}: Settings): boolean {
  return mode !== 'check' && mode !== 'merge'
}

/** The options to offer: those of the formats at hand, and any other that is still set. */
export function optionsOnOffer(
  settings: Settings,
  catalog: Catalog,
  {from, to}: {from?: string | undefined; to?: string | undefined}
): FormatOption[] {
  const offered = new Map<string, FormatOption>()
  for (const format of catalog.formats) {
    for (const [name, description] of Object.entries(format.options)) {
      if (description.isForWriting && !takesTarget(settings)) continue
      if (format.name !== (description.isForWriting ? to : from)) continue
      offered.set(name, {name, description, value: settings.options[name]})
    }
  }
  const others = optionsInUse(settings, catalog).filter(({name}) => !offered.has(name))
  return [...offered.values(), ...others]
}

/** The options that are set, and that the mode takes. */
export function optionsInUse(settings: Settings, {formats}: Catalog): FormatOption[] {
  return Object.entries(settings.options).flatMap(([name, value]) => {
    const description = formats.find((each) => Object.hasOwn(each.options, name))?.options[name]
    const isTaken = description && !(description.isForWriting && !takesTarget(settings))
    return isTaken ? [{name, description, value}] : []
  })
}

/** An option under the name that the command and its messages have for it. */
export function flagName(name: string, {isOn}: OptionDescription): string {
  return `--${isOn ? 'no-' : ''}${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
}
