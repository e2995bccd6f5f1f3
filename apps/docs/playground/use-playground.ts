import {computed, onScopeDispose, type Ref, reactive, ref, shallowRef, watch} from 'vue'
import {type ExampleName, examples} from './examples.ts'
import {Runner} from './runner.ts'
import type {Outcome, Settings, Source, Task} from './task.ts'

const typingPause = 150
const maxFileMegabytes = 50
const firstExample: ExampleName = 'Change a value, keep the rest'

export interface Playground {
  source: Source
  settings: Settings
  task: Readonly<Ref<Task>>
  /** Setting it loads an example. It is empty once the user has brought a text of their own. */
  example: Ref<ExampleName | undefined>
  /** The encoding of the file that was opened. */
  encoding: Readonly<Ref<string | undefined>>
  outcome: Readonly<Ref<Outcome>>
  /** Whether the outcome is of an earlier task. */
  isBusy: Readonly<Ref<boolean>>
  open(file: File | undefined): Promise<void>
  /** Forgets where the source came from, when all of it has been replaced. */
  startAfresh(): void
}

/** The state of the page, with an outcome that follows each change. */
export function usePlayground(): Playground {
  const {source: firstSource, ...firstSettings} = examples[firstExample]
  const source = reactive({...firstSource})
  const settings = reactive(firstSettings)
  const task = computed<Task>(() => ({...settings, source: {...source}}))
  const example = ref<ExampleName | undefined>(firstExample)
  const encoding = ref<string>()
  const outcome = shallowRef<Outcome>({messages: []})
  const isBusy = ref(true)
  const performer = new Runner('perform')
  const decoder = new Runner('decode')

  function show(next: Outcome): void {
    outcome.value = next
    isBusy.value = false
  }

  function showFailure({message}: Error): void {
    show({messages: [{level: 'error', reason: message}]})
  }

  function startAfresh(): void {
    Object.assign(source, {filename: undefined, from: undefined})
    example.value = undefined
    encoding.value = undefined
  }

  async function open(file: File | undefined): Promise<void> {
    if (!file) return
    try {
      const decoded = await decoder.run(await bytesOf(file), file.name)
      if ('messages' in decoded) return show(decoded)
      startAfresh()
      // The editor counts a line end as one character, and offsets have to agree with it.
      Object.assign(source, {text: decoded.text.replace(/\r\n?/g, '\n'), filename: file.name})
      encoding.value = decoded.encoding
    } catch (error) {
      showFailure(error as Error)
    }
  }

  watch(example, (name) => {
    if (name === undefined) return
    const {source: chosen, ...chosenSettings} = examples[name]
    Object.assign(source, {from: undefined}, chosen)
    Object.assign(settings, chosenSettings)
    encoding.value = undefined
  })

  watch(
    task,
    (current, _, onCleanup) => {
      isBusy.value = true
      const timer = setTimeout(() => performer.run(current).then(show, showFailure), typingPause)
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

  return {source, settings, task, example, encoding, outcome, isBusy, open, startAfresh}
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size <= maxFileMegabytes * 1e6) return new Uint8Array(await file.arrayBuffer())
  throw new Error(`${file.name} is larger than ${maxFileMegabytes} MB; use the command for it`)
}
