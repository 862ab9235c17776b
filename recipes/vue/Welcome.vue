<script setup>
import { useLang } from './use-lang.ts'

const { store } = defineProps(['store'])
const lang = useLang(store)
</script>

<template>
  <h1>{{ lang.welcome() }}</h1>
  <button @click="store.updatePreference('fr')">Français</button>
</template>
