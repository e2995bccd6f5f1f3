import {
  accessSync,
  constants,
  lstatSync,
  readlinkSync,
  realpathSync,
  type Stats,
  statSync
} from 'node:fs'
import {basename, dirname, isAbsolute, join, sep} from 'node:path'

/** These name a file that is already open, so a new one in its place would never be seen. */
const descriptors = /^\/dev\/(?:stdout|stderr|fd\/\d+)$|^\/proc\/[^/]+\/fd\/\d+$/

/** The regular file that a path stands for. */
export interface Destination {
  /** Its path, with no symbolic link left in it. */
  path: string
  /** Absent if it does not exist yet. */
  stats: Stats | undefined
}

/** Follows symbolic links, dangling ones too. It gives nothing for a device, a pipe and their kin. */
export function destinationOf(given: string): Destination | undefined {
  // This also refuses a loop of links, so the walk below ends.
  const stats = statSync(given, {throwIfNoEntry: false})
  if (stats && !stats.isFile()) return undefined
  // Without its last slash, the name of a missing folder would pass for that of a file.
  if (given.endsWith('/') || given.endsWith(sep)) return undefined
  // A rename asks only for the folder's permission, and would defeat a read-only file.
  if (stats) accessSync(given, constants.W_OK)

  for (let next = given; ; ) {
    const folder = realpathSync.native(dirname(next))
    const path = join(folder, basename(next))
    if (descriptors.test(path)) return undefined
    if (!lstatSync(path, {throwIfNoEntry: false})?.isSymbolicLink()) return {path, stats}
    const link = readlinkSync(path)
    next = isAbsolute(link) ? link : folder + sep + link
  }
}
