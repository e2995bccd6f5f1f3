<script setup lang="ts">
import {computed, ref, useTemplateRef} from 'vue'
import * as choices from '../choices.ts'
import {commandLine, writesValue} from '../command-line.ts'
import type {Place} from '../task.ts'
import {usePlayground} from '../use-playground.ts'
import CodeEditor from './CodeEditor.vue'
import CopyButton from './CopyButton.vue'
import MessageList from './MessageList.vue'
import ReasonText from './ReasonText.vue'
import SelectField from './SelectField.vue'
import SwitchField from './SwitchField.vue'
import TreeView from './TreeView.vue'
import '../styles/page.css'
import '../styles/controls.css'
import '../styles/views.css'

const {source, settings, task, example, encoding, outcome, isBusy, open, startAfresh} =
  usePlayground()
const command = computed(() => commandLine(task.value))
const view = ref<'result' | 'tree'>('result')
const editors = {
  source: useTemplateRef<InstanceType<typeof CodeEditor>>('sourceEditor'),
  expression: useTemplateRef<InstanceType<typeof CodeEditor>>('pathEditor')
}
const picker = useTemplateRef('picker')

function reveal(place: Place): void {
  editors[place.field].value?.select(place)
  editors[place.field].value?.focus()
}

function onPick({target}: Event): void {
  const input = target as HTMLInputElement
  open(input.files?.[0])
  input.value = ''
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  if (event.type === 'drop') open(event.dataTransfer.files[0])
}
</script>

<template>
  <main class="playground" :aria-busy="isBusy" @dragover="onDrag" @drop="onDrag">
    <header>
      <div class="title">
        <h1>Playground</h1>
        <p>Paste or drop a file. It stays in your browser.</p>
      </div>
      <SelectField v-model="example" label="Example" :choices="choices.exampleNames(example)" />
      <button type="button" class="button" @click="picker?.click()">Open a file</button>
      <input ref="picker" type="file" hidden @change="onPick">
    </header>

    <section class="panel task" aria-label="Task">
      <SwitchField v-model="settings.mode" label="Mode" :choices="choices.modes" />
      <p v-if="settings.mode === 'convert'">Choose the format and the mapping above the result.</p>
      <SelectField v-if="settings.mode === 'edit'" v-model="settings.op" class="bare" label="Operation" :choices="choices.operations" />
      <CodeEditor
        v-if="settings.mode !== 'convert'"
        ref="pathEditor"
        v-model="settings.expression"
        kind="expression"
        label="XPath"
        hint="XPath, such as //name"
        language="xpath"
        :messages="outcome.messages"
      />
      <template v-if="settings.mode === 'edit' && settings.op !== 'delete'">
        <label class="field value">
          {{ writesValue(task) ? 'Value' : 'New name' }}
          <input v-model="settings.value" type="text" spellcheck="false" autocapitalize="off" autocomplete="off">
        </label>
        <template v-if="writesValue(task)">
          <SelectField v-model="settings.valueAs" class="bare" label="Read as" :choices="choices.valueKinds" />
          <label class="field"><input v-model="settings.create" type="checkbox">Create</label>
        </template>
      </template>
    </section>

    <div class="panes">
      <section class="panel pane" aria-label="Source pane">
        <div class="bar">
          <h2>{{ source.filename ?? 'Source' }}</h2>
          <span class="status">{{ encoding }}</span>
          <SelectField v-model="source.from" label="From" :choices="choices.sourceFormats(source.from ? undefined : outcome.from)" />
        </div>
        <CodeEditor
          ref="sourceEditor"
          v-model="source.text"
          kind="source"
          label="Source"
          hint="Paste JSON, XML or YAML, or drop a file"
          :language="outcome.from"
          :marks="outcome.result?.sourceMarks"
          :messages="outcome.messages"
          @replace="startAfresh"
        />
      </section>

      <section class="panel pane" aria-label="Result pane">
        <div class="bar">
          <SwitchField v-model="view" label="View" :choices="choices.views" />
          <span class="status" />
          <SelectField v-model="settings.to" label="To" :choices="choices.targets" />
          <SelectField v-model="settings.mapping" label="Mapping" :choices="choices.mappings" />
        </div>
        <TreeView v-if="view === 'tree'" :source="source" @select="editors.source.value?.select($event)" />
        <template v-else>
          <CodeEditor
            v-if="outcome.result"
            :model-value="outcome.result.text"
            kind="result"
            label="Result"
            :language="outcome.result.format"
            :marks="outcome.result.marks"
          />
          <p v-else class="empty"><ReasonText :text="outcome.messages[0]?.reason ?? (isBusy ? '' : 'Type an expression')" /></p>
          <div class="bar foot">
            <output class="status">{{ outcome.result?.summary }}</output>
            <CopyButton :text="outcome.result?.text ?? ''" label="the result" />
          </div>
        </template>
      </section>
    </div>

    <MessageList :outcome="outcome" @reveal="reveal" />

    <section class="panel command" aria-labelledby="command-title">
      <h2 id="command-title">In a shell</h2>
      <code>{{ command }}</code>
      <CopyButton :text="command" label="the command" />
    </section>
  </main>
</template>
