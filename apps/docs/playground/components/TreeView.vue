<script setup lang="ts">
import {computed, ref, useTemplateRef} from 'vue'
import type {Row, Span, Task} from '../task.ts'
import {stepFor, useOutline} from '../use-outline.ts'
import ReasonText from './ReasonText.vue'

const props = defineProps<{task: Task}>()
const emit = defineEmits<{select: [span: Span]}>()
const {rows, failure, toggle} = useOutline(() => props.task)
const tree = useTemplateRef('tree')
const focusedId = ref('')
const current = computed(() => rows.value.find(({id}) => id === focusedId.value) ?? rows.value[0])

function onFocus(row: Row): void {
  focusedId.value = row.id
  if (row.span) emit('select', row.span)
}

function onKey(event: KeyboardEvent, row: Row): void {
  const step = stepFor(event.key, row, rows.value)
  if (step === undefined) return
  event.preventDefault()
  if (step === 'toggle') toggle(row)
  else tree.value?.querySelector<HTMLElement>(`[data-id="${step.id}"]`)?.focus()
}
</script>

<template>
  <p v-if="failure" class="empty"><ReasonText :text="failure" /></p>
  <div v-else ref="tree" class="tree" role="tree" aria-label="Tree of the source">
    <div
      v-for="row of rows"
      :key="row.id"
      role="treeitem"
      :data-id="row.id"
      :data-type="row.type"
      :style="{'--level': row.level}"
      :aria-level="row.level"
      :aria-expanded="row.childCount > 0 ? row.shown > 0 : undefined"
      :aria-selected="row.id === focusedId"
      :tabindex="row === current ? 0 : -1"
      @focus="onFocus(row)"
      @click="toggle(row)"
      @keydown="onKey($event, row)"
    >
      <span class="type">{{ row.type }}</span> <span class="name">{{ row.name }}</span> <span class="value">{{ row.value }}</span>
      <span v-if="row.childCount > 0 && row.shown === 0" class="count">{{ row.childCount.toLocaleString('en') }}</span>
    </div>
  </div>
</template>
