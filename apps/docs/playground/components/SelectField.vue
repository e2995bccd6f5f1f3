<script setup lang="ts" generic="Value">
import {useId} from 'vue'
import type {Choices} from '../choices.ts'

defineProps<{label: string; choices: Choices<Value>}>()
const chosen = defineModel<Value>()
const id = useId()
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <select :id="id" v-model="chosen">
      <option v-for="[value, text] of choices" :key="String(value)" :value="value">{{ text }}</option>
    </select>
  </div>
</template>
