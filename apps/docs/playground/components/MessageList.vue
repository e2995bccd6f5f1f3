<script setup lang="ts">
import type {Outcome, Place} from '../task.ts'
import ReasonText from './ReasonText.vue'

defineProps<{outcome: Outcome; fine: string}>()
defineEmits<{reveal: [place: Place]}>()
</script>

<template>
  <section class="panel report" aria-labelledby="report-title">
    <h2 id="report-title">Report</h2>
    <ul aria-live="polite">
      <li v-for="({level, reason, ruleId, place}, index) of outcome.messages" :key="index">
        <span class="level" :class="level">{{ level }}</span>
        <span class="detail"><ReasonText :text="reason" /> <span class="rule">{{ ruleId }}</span></span>
        <button v-if="place" type="button" class="place" @click="$emit('reveal', place)">
          {{ place.field }} {{ place.line }}:{{ place.column }}
        </button>
      </li>
      <li v-if="outcome.result && outcome.messages.length === 0">
        <span class="level fine">clean</span>
        <span class="detail">{{ fine }}</span>
      </li>
    </ul>
  </section>
</template>
