export { intlState as default, intlState } from './intl-state.js'
export type { Options } from './options.js'
