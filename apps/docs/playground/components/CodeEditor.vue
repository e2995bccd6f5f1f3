<script setup lang="ts">
import {onBeforeUnmount, onMounted, useTemplateRef, watch} from 'vue'
import {Editor, type EditorKind} from '../editor/editor.ts'
import type {Marks, Message, Span} from '../task.ts'

const props = defineProps<{
  kind: EditorKind
  label: string
  hint?: string
  language?: string
  marks?: Marks
  messages?: Message[]
}>()
const text = defineModel<string>({required: true})
const emit = defineEmits<{replace: []}>()
const host = useTemplateRef('host')
let editor: Editor

onMounted(() => {
  editor = new Editor(host.value as HTMLElement, {
    kind: props.kind,
    label: props.label,
    hint: props.hint ?? '',
    onChange(typed) {
      text.value = typed
    },
    onReplace: () => emit('replace')
  })
  const now = {immediate: true}
  watch(text, (value) => editor.setText(value), now)
  watch(
    () => props.language,
    (name) => editor.setLanguage(name),
    now
  )
  watch(
    () => props.marks,
    (marks) => editor.setMarks(marks ?? {}),
    now
  )
  watch(
    () => props.messages,
    (messages) => editor.setMessages(messages ?? []),
    now
  )
})
onBeforeUnmount(() => editor.destroy())
defineExpose({select: (span: Span) => editor.select(span), focus: () => editor.focus()})
</script>

<template>
  <div ref="host" class="editor" :class="kind" />
</template>
