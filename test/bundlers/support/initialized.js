import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { scratchApp } from '../../vite/support/scratch-app.js'

const suite = join(import.meta.dirname, '..')

export const APPS = {
  webpack: { adapter: 'redux', template: 'webpack-app', packages: ['@reduxjs/toolkit', 'react-redux'] },
  Rsbuild: { adapter: 'mobx', template: 'node_modules/create-rsbuild/template-react-ts', packages: ['mobx'] },
}

/** A bundler's template after `init`. `before` may add files first. */
export function initialized(bundler, { before, onEnd } = {}) {
  const { adapter, template, packages } = APPS[bundler]
  const app = scratchApp(suite, onEnd)
  cpSync(join(suite, template), app.root, { recursive: true })
  // Rsbuild's template gets its icon from the generator, and a browser complains without one.
  app.write('public/favicon.ico', '')
  app.install(`@intl-state/${adapter}`, ...packages)
  before?.(app)
  app.run('intl-state init')

  /** Rsbuild prints its address before it listens. */
  async function startDev() {
    const url = await app.start('npm', 'run', 'dev', '--')
    for (let tries = 0; tries < 600 && !(await fetch(url).catch(() => false)); tries++) await sleep(100)
    return url
  }
  return { ...app, adapter, startDev }
}
