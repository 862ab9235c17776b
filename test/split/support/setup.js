import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ensureChromium } from '../../support/chromium.js'
import { buildIn } from './build-in.js'

/** Makes the builds of `builds.js` once, before the test files run side by side. */
export async function setup({ provide }) {
  ensureChromium()
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'intl state ')))
  const config = { hasServer: true, build: { sourcemap: true } }
  const whole = await buildIn(folder, () => import('vite'), {})
  const splits = [
    ['7', await buildIn(folder, () => import('vite7'), { split: true }, config)],
    ['8', await buildIn(folder, () => import('vite'), { split: true }, config)],
  ]
  provide('folder', folder)
  provide('builds', { whole, splits })
  return () => rmSync(folder, { recursive: true })
}
