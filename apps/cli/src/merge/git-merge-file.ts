import {spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import type {Versions} from '@redata/diff'
import {failure, summaryOf} from '../errors.ts'
import type {Session} from '../session.ts'

/** The exit status of `git merge-file` counts the conflicts up to this. More is a failure. */
const mostConflicts = 127

/** What git would make of a file without a driver. Git itself never falls back on that. */
export function mergeLinesWithGit(
  {io, flags}: Session,
  versions: Versions<Uint8Array>,
  name: string
): {bytes: Uint8Array; isClean: boolean} {
  // Copies, since a version may have come through a pipe.
  const folder = mkdtempSync(join(tmpdir(), 'redata-merge-'))
  try {
    const sides = ['ours', 'base', 'theirs'] as const
    for (const side of sides) writeFileSync(join(folder, side), versions[side])
    const {status, stdout, stderr, error} = spawnSync(
      'git',
      [
        ...['merge-file', '--stdout', `--marker-size=${flags.markerSize ?? 7}`],
        ...sides.flatMap((side) => ['-L', side]),
        ...sides.map((side) => join(folder, side))
      ],
      {env: io.env, maxBuffer: Number.POSITIVE_INFINITY}
    )
    if (status !== null && status <= mostConflicts) return {bytes: stdout, isClean: status === 0}
    const cause = summaryOf(error ?? stderr).replace(join(folder, '/'), '')
    throw failure('cannot-merge', `git cannot merge the lines (${cause}); nothing is written`, name)
  } finally {
    rmSync(folder, {recursive: true, force: true})
  }
}
