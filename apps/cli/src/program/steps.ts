import type {Command} from 'commander'
import type {FlagSpec, Step} from './flags.ts'

/** Commander knows neither flags with two arguments nor the order of flags, so these are taken first. */
export function takeSteps(command: Command, flags: readonly FlagSpec[]): void {
  const spellings = flags.flatMap(([spelling, , more]) => (more?.isStep ? spelling : []))
  if (spellings.length === 0) return
  const parseOptions = command.parseOptions.bind(command)
  const takesValue = (arg: string): boolean =>
    command.options.some(({short, long, required}) => required && (arg === short || arg === long))

  command.parseOptions = (args) => {
    const pending = [...args]
    const rest: string[] = []
    const steps: Step[] = []
    while (pending.length > 0 && pending[0] !== '--') {
      const arg = pending.shift() as string
      const [, name = '', attached] = /^--([^=]+)(?:=(.*))?$/s.exec(arg) ?? []
      const spelling = spellings.find((each) => each.startsWith(`--${name} `))
      if (!spelling) {
        rest.push(arg, ...pending.splice(0, takesValue(arg) ? 1 : 0))
        continue
      }
      if (attached !== undefined) pending.unshift(attached)
      const count = spelling.split(' ').length - 1
      const operands = pending.splice(0, count)
      // A flag in the place of a value is far more often a slip than a value.
      const isFlag = (each: string): boolean => spellings.some((one) => one.startsWith(`${each} `))
      if (operands.length < count || operands.some(isFlag))
        command.error(`error: option '${spelling}' argument missing`)
      steps.push({name, operands})
    }
    command.setOptionValue('steps', steps)
    return parseOptions([...rest, ...pending])
  }
}
