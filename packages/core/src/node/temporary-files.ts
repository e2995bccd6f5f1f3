import {rmSync} from 'node:fs'

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const paths = new Set<string>()

/** Has a file removed if the process ends before the function that this returns is called. */
export function removeAtExit(path: string): () => void {
  if (paths.size === 0) listen('prependListener')
  paths.add(path)
  return () => {
    if (paths.delete(path) && paths.size === 0) listen('removeListener')
  }
}

function listen(method: 'prependListener' | 'removeListener'): void {
  const emitter: NodeJS.EventEmitter = process
  emitter[method]('exit', removeAll)
  for (const signal of signals) emitter[method](signal, endBySignal)
}

function endBySignal(signal: NodeJS.Signals): void {
  // A program with a listener of its own decides for itself whether to end.
  if (process.listenerCount(signal) > 1) return
  removeAll()
  process.kill(process.pid, signal)
}

function removeAll(): void {
  for (const path of paths) rmSync(path, {force: true})
  paths.clear()
  listen('removeListener')
}
