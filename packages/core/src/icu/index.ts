export { icu } from './icu.js'
