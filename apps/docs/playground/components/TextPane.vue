<script setup lang="ts">
defineProps<{title: string}>()
</script>

<template>
  <section class="panel pane" :aria-label="`${title} pane`">
    <div class="bar"><h2>{{ title }}</h2></div>
    <slot />
  </section>
</template>
