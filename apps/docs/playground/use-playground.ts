import {computed, onScopeDispose, type Ref, ref, shallowRef, watch} from 'vue'
import {Runner} from './runner.ts'
import type {Catalog, Outcome} from './task.ts'
import type {Workplace} from './work/use-work.ts'

const typingPause = 150
const maxFileMegabytes = 50

export interface Playground {
  /** Empty until the worker has started. */
  catalog: Readonly<Ref<Catalog>>
  outcome: Readonly<Ref<Outcome>>
  /** Whether the outcome is of an earlier task. */
  isBusy: Readonly<Ref<boolean>>
  open(file: File | undefined): Promise<void>
}

/** An outcome that follows each change of the work. */
export function usePlayground({task, replaceSource}: Workplace): Playground {
  const catalog = shallowRef<Catalog>({formats: [], mappings: []})
  const outcome = shallowRef<Outcome>({messages: []})
  const isPerforming = ref(true)
  const isOpening = ref(false)
  const performer = new Runner()
  const decoder = new Runner()

  function show(next: Outcome): void {
    outcome.value = next
    isPerforming.value = false
  }

  function showFailure({message}: Error): void {
    show({messages: [{level: 'error', reason: message}]})
  }

  async function open(file: File | undefined): Promise<void> {
    if (!file) return
    isOpening.value = true
    try {
      const decoded = await decoder.run('decode', await bytesOf(file), file.name)
      if ('messages' in decoded) show(decoded)
      else replaceSource({...decoded, filename: file.name})
    } catch (error) {
      showFailure(error as Error)
    }
    isOpening.value = false
  }

  async function perform(): Promise<Outcome> {
    if (catalog.value.formats.length === 0) catalog.value = await performer.run('catalog')
    return performer.run('perform', task.value)
  }

  watch(
    task,
    (_task, _old, onCleanup) => {
      isPerforming.value = true
      const timer = setTimeout(() => perform().then(show, showFailure), typingPause)
      onCleanup(() => {
        clearTimeout(timer)
        performer.cancel()
      })
    },
    {immediate: true}
  )

  onScopeDispose(() => {
    performer.stop()
    decoder.stop()
  })

  return {catalog, outcome, isBusy: computed(() => isPerforming.value || isOpening.value), open}
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size <= maxFileMegabytes * 1e6) return new Uint8Array(await file.arrayBuffer())
  throw new Error(`${file.name} is larger than ${maxFileMegabytes} MB; use the command for it`)
}
