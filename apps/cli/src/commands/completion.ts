import {quote} from '@redata/core/internal'
import {bashScript} from '../completion/bash.ts'
import {fishScript} from '../completion/fish.ts'
import {outlineOf, shells} from '../completion/outline.ts'
import {zshScript} from '../completion/zsh.ts'
import {usageError} from '../errors.ts'
import {commands} from '../program/commands.ts'
import {createProgram} from '../program/program.ts'
import type {Session} from '../session.ts'

const scripts = {bash: bashScript, zsh: zshScript, fish: fishScript}

export async function run({io, formats}: Session, [given = '']: string[]): Promise<void> {
  const shell = shells.find((each) => each === given)
  if (!shell)
    throw usageError(`Unknown shell ${quote(given)}, expected one of ${shells.join(', ')}`)
  const registry = await formats.all()
  const program = createProgram(commands, registry.formats, io)
  io.stdout.write(scripts[shell](outlineOf(program, registry)))
}
