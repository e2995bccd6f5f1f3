const megabyte = 1 << 20

/** What decides the size of a process's heap. */
export interface HeapSettings {
  /** V8's `heap_size_limit`: the old and the young generation together, in bytes. */
  limit: number
  /** Node's own flags, with those that win last. */
  flags: string
  v8Version: string
}

/** The bytes of V8's old generation, where a tree has to fit. V8 has no call that tells them. */
export function oldSpaceSize({limit, flags, v8Version}: HeapSettings): number {
  function sizeFlag(name: string): number {
    const pattern = new RegExp(`--${name.replaceAll('-', '[-_]')}="?(\\d+)`, 'g')
    return Number([...flags.matchAll(pattern)].at(-1)?.[1] ?? 0) * megabyte
  }
  const old = sizeFlag('max-old-space-size')
  if (old > 0 && old < limit) return old
  // The young generation is three semi-spaces, which are four times as large from Node 24 on.
  const semiSpace = sizeFlag('max-semi-space-size')
  if (semiSpace > 0) return limit - 3 * semiSpace
  const largestYoung = (Number.parseInt(v8Version, 10) >= 13 ? 192 : 48) * megabyte
  // With little memory, as in a container, V8 makes both generations smaller.
  return Math.max(limit - largestYoung, limit / 4)
}
