// An edit of a large file touches few nodes. So the file is read into rows, from which both the tree
// to change and the original to compare it with are made only as far as someone looks into them.

import type {FormatDefinition} from '../contracts/format.ts'
import type {Nodes, Origin, Root} from '../contracts/nodes.ts'
import type {Input, ReadOptions} from '../contracts/options.ts'
import type {Shortcuts} from '../edit/edit-text.ts'
import {type Verdict, Verifier} from '../edit/read-back.ts'
import {Frame} from '../read/frame.ts'
import {readTree} from '../read/read-tree.ts'
import {type View, walk} from '../tree/walk.ts'
import {reseal} from './as-read.ts'
import {HollowView, type Run, runOf} from './hollow.ts'
import {Rows} from './rows.ts'
import {SealedParts} from './sealed-parts.ts'
import {unpack} from './unpack.ts'

const rowsByOrigin = new WeakMap<Origin, Rows>()

/** Like `readTree`, but the larger parents are sealed: their `children` is an accessor. */
export function readPacked(format: FormatDefinition, input: Input, options: ReadOptions): Root {
  let packed: Rows | undefined
  const tree = readTree(format, input, options, (_, text, job) => {
    packed = new Rows(text, job.core)
    const frame = new Frame(format, job, packed)
    frame.write(text)
    frame.end()
    return unpack(packed, 0) as Root
  })
  rowsByOrigin.set(tree.origin as Origin, packed as Rows)
  return tree
}

/** Whether the tree of an origin was read by `readPacked`. */
export function isPacked(origin: Origin): boolean {
  return rowsByOrigin.has(origin)
}

/** What spares one edit of a packed tree from opening all of it. */
export function shortcutsOf(origin: Origin): Shortcuts | undefined {
  const rows = rowsByOrigin.get(origin)
  if (!rows) return undefined
  reseal(rows)
  const hollow = new HollowView(rows)
  return {
    original: () => unpack(rows, 0) as Root,
    hollow,
    verifier: (...parts) => verifierOf(rows, hollow, ...parts)
  }
}

/** Compares the sealed parts with their rows. Unless all is then well, the usual check decides. */
function verifierOf(
  rows: Rows,
  hollow: View,
  format: FormatDefinition,
  tree: Root,
  options: ReadOptions
): Pick<Verifier, 'verify'> {
  const sealed = sealedRuns(tree, hollow)
  let parts: SealedParts | undefined
  const skipping: FormatDefinition = {
    ...format,
    ordered: true,
    reader(out, context) {
      parts = new SealedParts(out, rows, sealed)
      return (format.reader as NonNullable<typeof format.reader>)(parts, context)
    }
  }
  const quick = new Verifier(skipping, tree, options, hollow)
  let thorough: Verifier | undefined
  return {
    verify(text): Verdict {
      const verdict = thorough ? undefined : quick.verify(text)
      if (verdict?.hasAllComments && !parts?.differs) return verdict
      thorough ??= new Verifier(format, tree, options)
      return thorough.verify(text)
    }
  }
}

/** The rows of each run of sealed nodes, by how many parents below the root are opened before it. */
function sealedRuns(tree: Root, hollow: View): Map<number, Run> {
  const sealed = new Map<number, Run>()
  let opened = 0
  function open(node: Nodes): void {
    const run = runOf(node)
    if (run) sealed.set(opened, run)
    if (node.type !== 'root') opened++
  }
  walk(tree, {open, leaf() {}, close() {}}, hollow)
  return sealed
}
