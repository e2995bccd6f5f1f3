// Work that is quadratic when it is done the plain way.
import type {Store} from '../inputs/store.ts'
import type {Contestant, Group} from '../job.ts'
import {isText, isValue} from '../run/checks.ts'
import {call, command} from './contestants.ts'
import {type Commands, tenfold} from './tenfold.ts'

const byCommand: Commands = {
  'group by a key': (count, store) =>
    counts(
      'for $k in distinct-values(/a/k) return array {/a[k = $k]}',
      count,
      store,
      Math.ceil(count / 2)
    ),
  'join two lists': (count, store) =>
    counts('for $x in /a return /b[id = $x/id]', count, store, count),
  'join on two keys': (count, store) =>
    counts('for $x in /a return /b[v = $x/v and $x/id eq id]', count, store, count),
  'compare with siblings': (count, store) => counts('/a[v = max(../a/v)]', count, store, 1),
  'set from a total'(count, store) {
    const args = ['set', '/a/v', '. + sum(/a/v)', '--expr', recordsFile(count, store)]
    const {a, b} = records(count)
    const changed = a.map((record) => ({...record, v: record.v + count + 1}))
    return command(
      args,
      isValue(() => ({a: changed, b}))
    )
  }
}

const byCalls: Commands = {
  'delete one at a time by edits': (count, store) =>
    call('deleteByEdits', [recordsFile(count, store)], () => [{...records(count), a: []}]),
  'delete one at a time by cursors': (count, store) =>
    call('deleteByCursors', [recordsFile(count, store)], () => [{...records(count), a: []}])
}

const leavesPerLevel = 20

const inDepth: Commands = {
  'cursor subclasses'(depth, store) {
    const leaves = JSON.stringify(Array.from({length: leavesPerLevel}, () => ({})))
    const text = `${`{"leaves":${leaves},"next":`.repeat(depth)}{}${'}'.repeat(depth)}`
    const objects = depth * (leavesPerLevel + 1) + 1
    return call('readSubclasses', [store.file(`levels-${depth}.json`, [text])], () => objects)
  }
}

export const loops: Group = {
  name: 'loops',
  caption: 'Joins, totals, deletions and subclasses, against themselves on a tenth of the input.',
  measures: ['time', 'warm'],
  rounds: 3,
  jobs: ({store, sized}) => [
    ...tenfold(byCommand, sized(8000), 'records', store),
    ...tenfold(byCalls, sized(4000), 'records', store),
    // Ten times this has to stay within `maxDepth`.
    ...tenfold(inDepth, Math.min(sized(90), 90), 'levels', store)
  ]
}

function counts(expression: string, count: number, store: Store, answer: number): Contestant {
  const args = ['query', `count(${expression})`, recordsFile(count, store)]
  return command(
    args,
    isText(() => [`${answer}\n`])
  )
}

function recordsFile(count: number, store: Store): string {
  return store.file(`records-${count}.json`, [JSON.stringify(records(count))])
}

/** Two lists of the same records in opposite orders. Each `v` is 1, but the last is 2. */
function records(count: number): Record<'a' | 'b', Array<{id: number; k: string; v: number}>> {
  const a = Array.from({length: count}, (_, id) => ({
    id,
    k: `k${id >> 1}`,
    v: id === count - 1 ? 2 : 1
  }))
  return {a, b: a.toReversed()}
}
