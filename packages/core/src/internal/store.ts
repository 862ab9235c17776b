// For the adapters, which depend on this exact version. Not part of the public API.
export { createLangModel, type LangModel, type LangOptions } from '../store/lang-model.js'
export { snapshotOf, transitions } from '../store/lang-state.js'
export type { LangError, LangSnapshot, LangState, Payload, Transition } from '../store/lang-state.js'
export type { LangStatus } from '../store/lang-status.js'
export { load, resume, updatePreference, type LangHost } from '../store/switch-language.js'
export type { Formats } from '../root/bindable.js'
