import {onScopeDispose, type Ref, ref, shallowRef, watch} from 'vue'
import {Runner} from './runner.ts'
import type {Row, Task, Unfolded} from './task.ts'

const pageSize = 100

export interface Outline {
  rows: Readonly<Ref<Row[]>>
  /** Why there are no rows. */
  failure: Readonly<Ref<string>>
  /** Opens or closes a row, or for a `more` row shows further siblings. */
  toggle(row: Row): void
}

/** The visible rows of a source's tree. The tree itself stays in a worker. */
export function useOutline(task: () => Task): Outline {
  const rows = shallowRef<Row[]>([])
  const failure = ref('')
  const unfolded = shallowRef<Unfolded>({})
  const outliner = new Runner()

  function show(next: Row[] | string): void {
    rows.value = typeof next === 'string' ? [] : next
    failure.value = typeof next === 'string' ? next : ''
  }

  function toggle(row: Row): void {
    const change =
      row.type === 'more'
        ? {[row.parent]: row.shown + pageSize}
        : {[row.id]: row.shown > 0 ? 0 : pageSize}
    unfolded.value = {...unfolded.value, ...change}
  }

  watch(
    () => [task(), unfolded.value] as const,
    (request) =>
      outliner.run('outline', ...request).then(show, ({message}: Error) => show(message)),
    {immediate: true}
  )
  onScopeDispose(() => outliner.stop())
  return {rows, failure, toggle}
}

/** What a key does in a tree: move to a row, toggle one, or nothing. */
export function stepFor(key: string, row: Row, rows: readonly Row[]): Row | 'toggle' | undefined {
  const index = rows.indexOf(row)
  const isOpen = row.type !== 'more' && row.shown > 0
  switch (key) {
    case 'ArrowDown':
      return rows[index + 1]
    case 'ArrowUp':
      return rows[index - 1]
    case 'ArrowRight':
      return isOpen ? rows[index + 1] : 'toggle'
    case 'ArrowLeft':
      return isOpen ? 'toggle' : rows.find(({id}) => id === row.parent)
    case 'Enter':
    case ' ':
      return 'toggle'
    case 'Home':
      return rows[0]
    case 'End':
      return rows.at(-1)
    default:
      return undefined
  }
}
