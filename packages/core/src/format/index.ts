export { formatOf } from './format-of.js'
export type { Format, PluralForms } from './format.js'
export { withFormat } from './with-format.js'
