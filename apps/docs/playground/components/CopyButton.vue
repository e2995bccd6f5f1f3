<script setup lang="ts">
import {ref} from 'vue'

const props = defineProps<{text: string | undefined; label: string}>()
const caption = ref('Copy')

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(props.text ?? '')
    caption.value = 'Copied'
  } catch {
    caption.value = 'Cannot copy'
  }
  setTimeout(() => {
    caption.value = 'Copy'
  }, 1500)
}
</script>

<template>
  <button type="button" class="button" :disabled="!text" @click="copy">
    <span aria-live="polite">{{ caption }}</span><span class="visually-hidden">{{ ` ${label}` }}</span>
  </button>
</template>
