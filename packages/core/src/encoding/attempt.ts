/** The result of a call, or nothing if it throws, as a codec does to refuse its input. */
export function attempt<T>(call: () => T): T | undefined {
  try {
    return call()
  } catch {
    return undefined
  }
}
