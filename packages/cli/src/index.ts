export { build, type BuildOptions, type Report } from './build/build.js'
export { CatalogError } from './catalog-error.js'
export type { Problem } from './problem.js'
