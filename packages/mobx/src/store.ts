// The store without React, for Svelte, Vue and plain MobX.
export { LangStore } from './lang-store.js'
