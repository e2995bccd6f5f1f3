import {computed, onScopeDispose, type Ref, reactive, ref, shallowReactive, watch} from 'vue'
import {examples, isExampleName, withoutLeftovers} from '../examples.ts'
import {type Settings, type Source, sideTexts, type Task} from '../task.ts'
import {isShared, sharedTask, shareLink} from './share-link.ts'
import {loadWork, saveWork} from './storage.ts'
import {type Entry, exampleTask, noSource} from './work.ts'

const firstExample = 'Change a value, keep the rest'
const savingPause = 500

/** What the user is working on. No choice of an example, reload or link loses it. */
export interface Workplace {
  source: Source
  settings: Settings
  task: Readonly<Ref<Task>>
  /** Setting it loads that example or draft. */
  entry: Ref<Entry>
  drafts: readonly Task[]
  /** Whether the browser has stored all of it. */
  isKept: Readonly<Ref<boolean>>
  /** The link to the task as it is now, once it has been asked for. */
  link: Readonly<Ref<string>>
  /** What went wrong with a link. */
  linkFailure: Readonly<Ref<string>>
  share(): Promise<void>
  /** Takes another text, and forgets what fitted only the one before. */
  replaceSource(next: Source): void
}

export function useWork(): Workplace {
  const work = loadWork() ?? {task: exampleTask(firstExample), entry: firstExample, drafts: []}
  const {source: firstSource, ...firstSettings} = work.task
  const source = reactive({...firstSource})
  // What goes to a worker must hold no proxy, so `options` is replaced and never changed.
  const settings = shallowReactive(firstSettings)
  const task = computed<Task>(() => ({...settings, source: {...source}}))
  const drafts = shallowReactive([...work.drafts])
  const current = ref<Entry>(work.entry)
  const isKept = ref(true)
  const link = ref('')
  const linkFailure = ref('')

  function turnTo(entry: Entry): void {
    if (typeof current.value === 'number') drafts[current.value] = task.value
    const {source: nextSource, ...nextSettings} =
      typeof entry === 'number' ? (drafts[entry] as Task) : exampleTask(entry)
    Object.assign(source, noSource, nextSource)
    Object.assign(settings, nextSettings)
    current.value = entry
  }

  function replaceSource(next: Source): void {
    if (isExampleName(source.example)) {
      Object.assign(settings, withoutLeftovers(settings, examples[source.example]))
    }
    Object.assign(source, noSource, next)
  }

  function save(): void {
    isKept.value = saveWork({task: task.value, entry: current.value, drafts: [...drafts]})
  }

  function showLinkFailure({message}: Error): void {
    linkFailure.value = message
  }

  async function share(): Promise<void> {
    await shareLink(task.value).then((made) => {
      link.value = made
    }, showLinkFailure)
  }

  function followLink(): void {
    const {hash, pathname, search} = location
    if (!isShared(hash)) return
    // Otherwise a reload would bring the link back, over the changes since.
    history.replaceState(history.state, '', pathname + search)
    sharedTask(hash).then((shared) => turnTo(drafts.push(shared) - 1), showLinkFailure)
  }

  watch(task, (now, _, onCleanup) => {
    link.value = ''
    linkFailure.value = ''
    if (isExampleName(current.value) && hasOwnText(now, examples[current.value])) {
      current.value = drafts.push(now) - 1
    }
    const timer = setTimeout(save, savingPause)
    onCleanup(() => clearTimeout(timer))
  })

  const listening = new AbortController()
  addEventListener('pagehide', save, listening)
  addEventListener('hashchange', followLink, listening)
  onScopeDispose(() => {
    listening.abort()
    save()
  })
  followLink()

  const entry = computed({get: () => current.value, set: turnTo})
  return {source, settings, task, entry, drafts, isKept, link, linkFailure, share, replaceSource}
}

function hasOwnText(task: Task, example: Task): boolean {
  const fields = ['expression', 'value', ...sideTexts] as const
  return (
    task.source.text !== example.source.text || fields.some((name) => task[name] !== example[name])
  )
}
