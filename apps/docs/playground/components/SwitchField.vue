<script setup lang="ts" generic="Value">
import type {Choices} from '../choices.ts'

defineProps<{label: string; choices: Choices<Value>}>()
const chosen = defineModel<Value>()
</script>

<template>
  <fieldset class="switch" :aria-label="label">
    <label v-for="[value, text] of choices" :key="text">
      <input v-model="chosen" type="radio" :name="label" :value="value">{{ text }}
    </label>
  </fieldset>
</template>
