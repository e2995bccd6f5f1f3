import type {Stats} from 'node:fs'
import type {FileHandle} from 'node:fs/promises'
import {copyAccessList, involvesAccessList} from './access-lists.ts'

const setUserId = 0o4000
const setGroupId = 0o2000

/** A file that is to be replaced. */
interface Original {
  path: string
  stats: Stats
}

/** The empty file that will take its place. */
interface Replacement {
  path: string
  handle: FileHandle
}

/**
 * Gives the replacement the owner, group and access control list of the original, as far as the
 * system allows. Returns the mode for it, which lets in nobody whom the original kept out.
 */
export async function keepAccess(
  {path, stats}: Original,
  replacement: Replacement,
  batch?: readonly string[]
): Promise<number> {
  const {handle} = replacement
  // Only root may give a file away, and some file systems have no owners.
  await Promise.allSettled([
    handle.chown(stats.uid, stats.gid).catch(() => handle.chown(-1, stats.gid))
  ])
  const {uid, gid} = await handle.stat()
  const keepsGroup = gid === stats.gid
  const lostBits = (uid === stats.uid ? 0 : setUserId) | (keepsGroup ? 0 : setGroupId)
  const mode = stats.mode & 0o7777 & ~lostBits
  const ownerOnly = mode & ~0o077

  if (await involvesAccessList(path, batch)) {
    // With a list, the group's bits are only a ceiling on its entries, and any entry may deny.
    const isCopied = keepsGroup && (await copyAccessList(path, replacement.path))
    await handle.truncate()
    return isCopied ? mode : ownerOnly
  }
  if (keepsGroup) return mode
  // Under another group, people move between "group" and "others", so each gets what both had.
  const shared = (mode >> 3) & mode & 0o7
  return ownerOnly | (shared << 3) | shared
}
