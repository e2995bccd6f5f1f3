<script setup lang="ts">
import {computed} from 'vue'

const props = defineProps<{text: string}>()

// What a message quotes stands between backticks, and so lands at the odd indices.
const parts = computed(() => props.text.split(/`([^`]+)`/))
</script>

<template>
  <span class="reason">
    <component :is="index % 2 ? 'code' : 'span'" v-for="(part, index) of parts" :key="index">{{ part }}</component>
  </span>
</template>
