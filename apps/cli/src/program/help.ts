import {type Command, Help, type Option} from 'commander'

/** Commander's help, but with only the names of the flags under some headings. */
export function briefHelp(isBrief: (heading: string) => boolean): Partial<Help> {
  const inBrief = ({helpGroupHeading = ''}: Option): boolean => isBrief(helpGroupHeading)
  return {
    formatHelp(this: Help, command: Command, helper: Help): string {
      const lists = new Map<string, string>()
      for (const {helpGroupHeading = '', long} of command.options.filter(inBrief))
        lists.set(helpGroupHeading, `${lists.get(helpGroupHeading) ?? ''} ${long}`)
      const sections = Array.from(lists, ([heading, names]) => {
        const lines = this.boxWrap(names.trim(), (this.helpWidth ?? 80) - 2)
        return `\n${heading}\n${lines.replace(/^/gm, '  ')}\n`
      })
      const more = lists.size > 0 ? `\n\`redata help ${command.name()}\` explains these too.\n` : ''
      // Completions and "did you mean" still have to see every flag.
      const explained = helper.visibleOptions(command).filter((each) => !inBrief(each))
      const fewer: Help = Object.assign(Object.create(helper), {visibleOptions: () => explained})
      return Help.prototype.formatHelp.call(fewer, command, fewer) + sections.join('') + more
    }
  }
}
