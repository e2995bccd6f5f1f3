import type {Jobs} from './engine/worker.ts'

const patienceInSeconds = 30

/** Does one job at a time in a worker, which is replaced if the job is superseded or takes too long. */
export class Runner {
  #worker: Worker | undefined
  /** Set while a job is running. */
  #deadline: ReturnType<typeof setTimeout> | undefined

  /** Starts a job in place of the running one, whose promise then never settles. */
  run<Name extends keyof Jobs>(
    name: Name,
    ...args: Parameters<Jobs[Name]>
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    this.cancel()
    this.#worker ??= new Worker(new URL('./engine/worker.ts', import.meta.url), {type: 'module'})
    const worker = this.#worker
    return new Promise((resolve, reject) => {
      const fail = (reason: string): void => {
        this.stop()
        reject(new Error(reason))
      }
      const tooLong = `Stopped after ${patienceInSeconds} seconds; the command has no such limit`
      this.#deadline = setTimeout(fail, patienceInSeconds * 1000, tooLong)
      worker.onerror = ({message}) => fail(message || 'Cannot start a worker; reload the page')
      worker.onmessage = ({data}) => {
        this.#clearDeadline()
        resolve(data)
      }
      worker.postMessage({name, args})
    })
  }

  /** Ends the running job, if any. An idle worker is kept. */
  cancel(): void {
    if (this.#deadline !== undefined) this.stop()
  }

  stop(): void {
    this.#clearDeadline()
    if (!this.#worker) return
    this.#worker.onmessage = null
    this.#worker.terminate()
    this.#worker = undefined
  }

  #clearDeadline(): void {
    clearTimeout(this.#deadline)
    this.#deadline = undefined
  }
}
