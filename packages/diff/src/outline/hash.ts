import type {Outline} from './outline.ts'

export function hashText(text: string): number {
  let hash = text.length
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  }
  return hash
}

/** Stirs a value into a hash. The result has 30 bits, which engines store without boxing. */
export function mix(hash: number, value: number): number {
  const stirred = Math.imul(hash ^ (hash >>> 15) ^ 0x9e3779b9, 0x85ebca6b) + value
  return Math.imul(stirred ^ (stirred >>> 13), 0xc2b2ae35) >> 2
}

/** The hash of a member or attribute with its name. */
export function hashNamed({name, hash}: Outline): number {
  return mix(hashText(name), hash)
}

export function hashInOrder(seed: number, entries: readonly Outline[]): number {
  let hash = seed
  for (const entry of entries) hash = mix(hash, entry.hash)
  return hash
}

export function hashAsSet(seed: number, entries: readonly Outline[]): number {
  let sum = 0
  for (const hash of new Set(entries.map((entry) => entry.hash))) sum = (sum + mix(1, hash)) | 0
  return mix(seed, sum)
}

export function hashInAnyOrder(seed: number, members: readonly Outline[]): number {
  let sum = 0
  for (const member of members) sum = (sum + hashNamed(member)) | 0
  return mix(seed, sum)
}
