const mostEntries = 100

/** Remembers the latest results of a function, such as one that parses a pattern or a picture. */
export function memoize<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>()
  return (key) => {
    if (results.has(key)) return results.get(key) as Result
    const result = compute(key)
    if (results.size === mostEntries) results.clear()
    results.set(key, result)
    return result
  }
}
