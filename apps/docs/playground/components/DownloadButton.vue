<script setup lang="ts">
import type {Download} from '../task.ts'

const props = defineProps<{file: Download | undefined}>()

function download(): void {
  if (!props.file) return
  // With another type, a browser may add an extension to a name such as `.env`.
  const href = URL.createObjectURL(new Blob([props.file.bytes], {type: 'application/octet-stream'}))
  Object.assign(document.createElement('a'), {href, download: props.file.name}).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
</script>

<template>
  <button type="button" class="button" :disabled="!file" @click="download">Download</button>
</template>
