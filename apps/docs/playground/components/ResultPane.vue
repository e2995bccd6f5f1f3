<script setup lang="ts">
import {computed, ref} from 'vue'
import * as choices from '../choices.ts'
import {takesTarget} from '../format-options.ts'
import type {Catalog, Outcome, Span, Task} from '../task.ts'
import CodeEditor from './CodeEditor.vue'
import CopyButton from './CopyButton.vue'
import DownloadButton from './DownloadButton.vue'
import ReasonText from './ReasonText.vue'
import SelectField from './SelectField.vue'
import SwitchField from './SwitchField.vue'
import TreeView from './TreeView.vue'

const props = defineProps<{task: Task; catalog: Catalog; outcome: Outcome; isBusy: boolean}>()
const to = defineModel<string>('to')
const mapping = defineModel<string>('mapping')
defineEmits<{select: [span: Span]}>()
const view = ref<'result' | 'tree'>('result')

/** The outcome, unless it is of an earlier task and so must not be taken away. */
const fresh = computed(() => (props.isBusy ? undefined : props.outcome))

const placeholder = computed(() => {
  const {outcome, task, isBusy} = props
  if (outcome.result) return outcome.result.remark ?? 'The result is empty'
  if (outcome.messages[0]) return outcome.messages[0].reason
  if (isBusy) return ''
  if (task.source.text === '') return 'Paste a text, or open a file'
  return task.mode === 'merge' ? 'Paste their version' : 'Type an expression'
})
</script>

<template>
  <section class="panel pane" aria-label="Result pane">
    <div class="bar">
      <SwitchField v-model="view" label="View" :choices="choices.views" />
      <span class="status" />
      <template v-if="takesTarget(task)">
        <SelectField v-model="to" label="To" :choices="choices.targets(catalog)" />
        <SelectField v-model="mapping" label="Mapping" :choices="choices.mappings(catalog)" />
      </template>
    </div>
    <TreeView v-if="view === 'tree'" :task="task" @select="$emit('select', $event)" />
    <template v-else>
      <CodeEditor
        v-if="outcome.result?.text"
        :model-value="outcome.result.text"
        kind="result"
        label="Result"
        :language="outcome.result.format"
        :marks="outcome.result.marks"
      />
      <p v-else class="empty"><ReasonText :text="placeholder" /></p>
      <div class="bar foot">
        <output class="status">{{ outcome.result?.summary }}</output>
        <CopyButton :text="fresh?.result?.text" label="the result" />
        <DownloadButton :file="fresh?.download" />
      </div>
    </template>
  </section>
</template>
