export { default } from '../vite/vitest.config.js'
