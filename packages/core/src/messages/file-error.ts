import type {VFileMessage} from 'vfile-message'
import {coreSource} from './limits.ts'
import {createMessage} from './message.ts'

const causes: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file is in the place of its folder',
  EFBIG: 'it would be larger than the system allows',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of its path is not a folder',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only'
}

/** The message for an error of the operating system. */
export function fileError(
  action: 'read' | 'write',
  filename: string,
  error: unknown,
  detail = ''
): VFileMessage {
  const cause = error as Error & {code?: string}
  const missing = action === 'read' ? 'it does not exist' : 'its folder does not exist'
  const why = cause.code === 'ENOENT' ? missing : (causes[cause.code ?? ''] ?? cause.message)
  const reason = `Cannot ${action} the file: ${why}${detail}`
  return createMessage({source: coreSource, ruleId: `cannot-${action}`, reason, filename, cause})
}
