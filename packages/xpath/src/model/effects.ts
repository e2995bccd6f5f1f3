// The engine reuses values and works ahead of need. Neither may show, so whatever could tell how
// often it ran says so here. Evaluation is synchronous, so this need not be handed to each function.

let effects = 0
let latestSerial = 0
let isAttempt = false

/** Ends an attempt. It is made once, as it is never seen. */
const refusal = new Error('An attempt may have no effect')

/** Rises whenever something happens that has to happen again if its expression is evaluated again. */
export function effectCount(): number {
  return effects
}

/** Call it before doing something that the caller could notice, such as calling their function. */
export function noteEffect(): void {
  if (isAttempt) throw refusal
  effects++
}

/** The nodes of a new tree differ from those that the same expression made before. */
export function noteNewTree(): void {
  effects++
}

/** Numbers maps and arrays in the order in which they are made. */
export function nextSerial(): number {
  return ++latestSerial
}

/**
 * Works ahead of need, and gives nothing if that would fail or have an effect. The caller then goes
 * the plain way, which meets the error in its proper turn, or never.
 */
export function attempt<Result>(run: () => Result): Result | undefined {
  const outer = isAttempt
  isAttempt = true
  try {
    return run()
  } catch {
    return undefined
  } finally {
    isAttempt = outer
  }
}

/** For an evaluation that was stopped from outside, which runs no `finally`. */
export function endAttempts(): void {
  isAttempt = false
}
