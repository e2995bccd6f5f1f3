<script setup lang="ts">
import {type FormatOption, flagName} from '../format-options.ts'
import type {Settings} from '../task.ts'
import ReasonText from './ReasonText.vue'

defineProps<{offered: FormatOption[]}>()
const options = defineModel<Settings['options']>({required: true})

function onInput({name, description}: FormatOption, {target}: Event): void {
  const {checked, value} = target as HTMLInputElement
  const {[name]: _, ...others} = options.value
  const isBoolean = description.type === 'boolean'
  const isSet = isBoolean ? checked : value !== ''
  options.value = isSet ? {...others, [name]: isBoolean ? !description.isOn : value} : others
}
</script>

<template>
  <details v-if="offered.length > 0" class="options">
    <summary>
      Options of the formats
      <code v-for="{name, description} of offered.filter(({value}) => value !== undefined)" :key="name">{{ flagName(name, description) }}</code>
    </summary>
    <div>
      <label v-for="option of offered" :key="option.name" class="field">
        <code>{{ flagName(option.name, option.description) }}</code>
        <input v-if="option.description.type === 'boolean'" type="checkbox" :checked="option.value !== undefined" @change="onInput(option, $event)">
        <input v-else type="text" :value="option.value" :placeholder="option.description.choices?.join(' or ')" spellcheck="false" autocapitalize="off" autocomplete="off" @input="onInput(option, $event)">
        <small><ReasonText :text="option.description.description" /></small>
      </label>
    </div>
  </details>
</template>
