import {readWork, type Work} from './work.ts'

// The storage of a tab: two tabs keep apart, and a pasted secret does not outlive its tab.
const key = 'redata-playground'

/** Browsers hold about 5 million characters, and it takes long to find out by trying. */
const maxLength = 4_000_000

/** Outlives a visit to the manual, whatever its size. */
let latest: Work | undefined

export function loadWork(): Work | undefined {
  try {
    return latest ?? readWork(JSON.parse(sessionStorage.getItem(key) ?? ''))
  } catch {
    return undefined
  }
}

/** Says whether all of the work will outlive a reload. Earlier drafts are the first to give way. */
export function saveWork(work: Work): boolean {
  latest = work
  if (store(work)) return true
  store({task: work.task, entry: 0, drafts: [work.task]})
  return false
}

function store({task, entry, drafts}: Work): boolean {
  // The draft at `entry` is `task`, and need not be stored twice.
  const others = drafts.map((draft, index) => (index === entry ? {source: {text: ''}} : draft))
  const length = [task, ...others].reduce((sum, {source}) => sum + source.text.length, 0)
  try {
    // Older work must not come back in place of what could not be stored.
    sessionStorage.removeItem(key)
    if (length > maxLength) return false
    sessionStorage.setItem(key, JSON.stringify({task, entry, drafts: others}))
    return true
  } catch {
    return false
  }
}
