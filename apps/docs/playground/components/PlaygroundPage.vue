<script setup lang="ts">
import {computed, useTemplateRef} from 'vue'
import * as choices from '../choices.ts'
import {commandLine, writesValue} from '../command-line.ts'
import {optionsOnOffer} from '../format-options.ts'
import type {Place} from '../task.ts'
import {usePlayground} from '../use-playground.ts'
import {useWork} from '../work/use-work.ts'
import CodeEditor from './CodeEditor.vue'
import CopyButton from './CopyButton.vue'
import MessageList from './MessageList.vue'
import OptionFields from './OptionFields.vue'
import ResultPane from './ResultPane.vue'
import SelectField from './SelectField.vue'
import SwitchField from './SwitchField.vue'
import TextPane from './TextPane.vue'
import '../styles/page.css'
import '../styles/controls.css'
import '../styles/views.css'

const work = useWork()
const {source, settings, task, entry, drafts, isKept, link, linkFailure, share} = work
const {catalog, outcome, isBusy, open} = usePlayground(work)
const filenames = computed(() => outcome.value.filenames ?? {source: source.filename})
const command = computed(() => commandLine(task.value, filenames.value, catalog.value))
const unsaved = computed(() =>
  Object.entries(filenames.value)
    .filter(([, name]) => name !== undefined && name !== source.filename)
    .map(([field, name]) => `${field === 'theirs' ? field : `the ${field}`} as ${name}`)
)
const offered = computed(() => {
  const {from} = outcome.value
  return optionsOnOffer(task.value, catalog.value, {from, to: settings.to ?? from})
})
const storage = computed(() =>
  [source.encoding, source.bom && 'BOM', source.text.includes('\r\n') && 'CRLF'].filter(Boolean)
)

type Editor = InstanceType<typeof CodeEditor>
const editors = {
  source: useTemplateRef<Editor>('sourceEditor'),
  expression: useTemplateRef<Editor>('pathEditor'),
  value: useTemplateRef<Editor>('valueEditor'),
  schema: useTemplateRef<Editor>('schemaEditor'),
  base: useTemplateRef<Editor>('baseEditor'),
  theirs: useTemplateRef<Editor>('theirEditor')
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
      <SelectField v-model="entry" label="Example" :choices="choices.entries(drafts.length)" />
      <button type="button" class="button" @click="picker?.click()">Open a file</button>
      <input ref="picker" type="file" hidden @change="onPick">
      <button type="button" class="button" @click="share">Share</button>
    </header>

    <div v-if="link" class="notice">
      <input type="text" readonly aria-label="Link to this work" :value="link">
      <CopyButton :text="link" label="the link" />
    </div>
    <p v-if="linkFailure" class="notice" role="alert">{{ linkFailure }}</p>
    <p v-if="!isKept" class="notice" role="status">The browser cannot store all of this work, so a reload will lose some of it</p>

    <section class="panel task" aria-label="Task">
      <SwitchField v-model="settings.mode" label="Mode" :choices="choices.modes" />
      <p v-if="settings.mode === 'convert'">Choose the format and the mapping above the result.</p>
      <p v-if="settings.mode === 'check'">Checks the syntax, and against a JSON Schema if you give one.</p>
      <p v-if="settings.mode === 'merge'">The source is our version. What they changed in the base is changed in it too.</p>
      <SelectField v-if="settings.mode === 'edit'" v-model="settings.op" class="bare" label="Operation" :choices="choices.operations" />
      <CodeEditor
        v-if="settings.mode === 'query' || settings.mode === 'edit'"
        ref="pathEditor"
        v-model="settings.expression"
        kind="expression"
        label="XPath"
        hint="XPath, such as //name"
        language="xpath"
        :messages="outcome.messages"
      />
      <template v-if="settings.mode === 'edit' && settings.op !== 'delete'">
        <div class="field value-field">
          <span aria-hidden="true">{{ writesValue(task) ? 'Value' : 'New name' }}</span>
          <CodeEditor
            :key="String(writesValue(task))"
            ref="valueEditor"
            v-model="settings.value"
            kind="value"
            :label="writesValue(task) ? 'Value' : 'New name'"
            :messages="outcome.messages"
          />
        </div>
        <template v-if="writesValue(task)">
          <SelectField v-model="settings.valueAs" class="bare" label="Read as" :choices="choices.valueKinds(catalog)" />
          <label class="field"><input v-model="settings.create" type="checkbox">Create</label>
        </template>
      </template>
      <OptionFields v-model="settings.options" :offered="offered" />
    </section>

    <div class="panes" :class="settings.mode">
      <section class="panel pane" aria-label="Source pane">
        <div class="bar">
          <h2>{{ source.filename ?? 'Source' }}</h2>
          <span class="status">{{ storage.join(', ') }}</span>
          <label class="field"><input v-model="settings.strict" type="checkbox">Strict</label>
          <SelectField v-model="source.from" label="From" :choices="choices.sourceFormats(catalog, source.from ? undefined : outcome.from)" />
        </div>
        <CodeEditor
          ref="sourceEditor"
          v-model="source.text"
          kind="source"
          label="Source"
          hint="Paste a text, or drop a file"
          :language="outcome.from"
          :marks="outcome.result?.sourceMarks"
          :messages="outcome.messages"
          @replace="work.replaceSource({text: source.text, from: source.from})"
        />
      </section>

      <template v-if="settings.mode === 'merge'">
        <TextPane title="Theirs">
          <CodeEditor ref="theirEditor" v-model="settings.theirs" kind="theirs" label="Theirs" hint="Paste their version" :language="outcome.from" :messages="outcome.messages" />
        </TextPane>
        <TextPane title="Base">
          <CodeEditor ref="baseEditor" v-model="settings.base" kind="base" label="Base" hint="Paste the version that both started from" :language="outcome.from" :messages="outcome.messages" />
        </TextPane>
      </template>

      <TextPane v-if="settings.mode === 'check'" title="Schema">
        <CodeEditor
          ref="schemaEditor"
          v-model="settings.schema"
          kind="schema"
          label="Schema"
          hint="Paste a JSON Schema, in JSON or YAML"
          language="yaml"
          :messages="outcome.messages"
        />
        <div class="bar foot"><output class="status">{{ outcome.result?.summary }}</output></div>
      </TextPane>
      <ResultPane
        v-else
        v-model:to="settings.to"
        v-model:mapping="settings.mapping"
        v-bind="{task, catalog, outcome, isBusy}"
        @select="editors.source.value?.select($event)"
      />
    </div>

    <MessageList :outcome="outcome" :fine="settings.mode === 'check' ? 'No fault was found' : 'Nothing was lost'" @reveal="reveal" />

    <section class="panel command" aria-labelledby="command-title">
      <h2 id="command-title">In a shell</h2>
      <code>{{ command }}</code>
      <CopyButton :text="command" label="the command" />
      <p v-if="unsaved.length > 0">First save {{ unsaved.join('; ') }}.</p>
    </section>
  </main>
</template>
