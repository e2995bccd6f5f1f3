/** What a web `ReadableStream` has, for the browsers in which it is not async iterable. */
export interface WebStream<T> {
  getReader(): {
    read(): Promise<{done: boolean; value?: T | undefined}>
    cancel(reason?: unknown): Promise<void>
  }
}

/** Anything that gives values one after another. */
export type Source<T> = AsyncIterable<T> | Iterable<T> | WebStream<T>

interface Cursor<T> {
  next(): Promise<{done?: boolean | undefined; value?: T | undefined}>
  /** Ends the source early. A read may be under way that never settles. */
  stop(): Promise<unknown>
}

/** Whether a value is a source. Text and bytes can be iterated too, but are one piece. */
export function isSource(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return false
  return ['getReader', Symbol.asyncIterator, Symbol.iterator].some((key) => key in value)
}

/** Iterates over a source, and ends it when the consumer stops or the signal aborts. */
export async function* pull<T>(source: Source<T>, signal?: AbortSignal): AsyncGenerator<T> {
  const cursor = cursorOf(source)
  let state: 'idle' | 'waiting' | 'done' = 'idle'
  try {
    for (;;) {
      signal?.throwIfAborted()
      state = 'waiting'
      const next = await (signal ? abortable(cursor.next(), signal) : cursor.next())
      state = next.done ? 'done' : 'idle'
      if (next.done) return
      yield next.value as T
    }
  } finally {
    // Whatever ended the iteration matters more than a failure to tidy up after it.
    const stopped = state === 'done' ? undefined : cursor.stop().catch(() => {})
    if (state === 'idle') await stopped
  }
}

function cursorOf<T>(source: Source<T>): Cursor<T> {
  if ('getReader' in source) {
    const reader = source.getReader()
    return {next: () => reader.read(), stop: () => reader.cancel()}
  }
  const iterator =
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]()
  return {
    next: async () => iterator.next(),
    async stop() {
      // The iterator of a Node stream ignores `return` before its first read, and queues it during one.
      if ('destroy' in source && typeof source.destroy === 'function') source.destroy()
      return iterator.return?.()
    }
  }
}

function abortable<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason)
    signal.addEventListener('abort', abort, {once: true})
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}
