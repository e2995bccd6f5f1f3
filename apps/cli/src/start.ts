import type {Io} from './io.ts'
import {main} from './main.ts'
import {processIo} from './process-io.ts'
import {Reporter} from './reporter.ts'

export {main, processIo}

/** Runs the command as this process. Code from V8's cache cannot `import()`, so the caller does. */
export async function start(importModule: Io['importModule']): Promise<void> {
  const io = processIo(importModule)
  // A plugin may fail outside any call of ours, or wait for what never comes.
  process.on('uncaughtException', (error) => {
    new Reporter(io).fail(error)
    process.exit(2)
  })
  process.exitCode = 2
  // All output is written by now, and an input that is still open must not keep the process alive.
  process.exit(await main(process.argv.slice(2), io))
}
