export { formatOf, type Format, type PluralForms } from './format.js'
export { withFormat } from './with-format.js'
