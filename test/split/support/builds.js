import { inject } from 'vitest'
import { buildIn } from './build-in.js'

/** The builds that all test files share: the app `whole`, and split by each version of Vite. */
export const { whole, splits } = inject('builds')

/** The app as the latest Vite splits it. */
export const split = splits.at(-1)[1]

/** Makes a build for one test. */
export const buildApp = (options, config) => buildIn(inject('folder'), () => import('vite'), options, config)

/** The same, for a test that opens no page. It leaves out the packages, which take most of a build's time. */
export function buildOwnCode(options, { build, ...config } = {}) {
  const rollupOptions = { external: /^(react|@reduxjs)/, ...build?.rollupOptions }
  return buildApp(options, { ...config, build: { rollupOptions } })
}
