import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { NEXT_FILES } from '../../packages/cli/src/fixtures/next-template.js'
import { freePort } from '../support/free-port.js'
import { startServer } from '../support/start-server.js'
import { scratchApp } from '../vite/support/scratch-app.js'
import { EXAMPLE } from './start-example.js'

const LIBRARIES = { redux: ['@reduxjs/toolkit', 'react-redux'], mobx: ['mobx'] }

// The first two settings are those of create-next-app. The others are explained in the example's own file.
const CONFIG = `export default {
  cacheComponents: true,
  partialPrefetching: true,
  turbopack: { root: ${JSON.stringify(EXAMPLE)} },
  agentRules: false,
  experimental: { agentUpgrade: false },
}
`

/** A new Next.js app in a folder below the example, whose install it shares. */
export function newApp(adapter) {
  const app = scratchApp(EXAMPLE)
  const { root } = app
  const env = Object.assign(app.env, { NEXT_TELEMETRY_DISABLED: '1' })
  const manifest = {
    scripts: { dev: 'next dev', build: 'next build', start: 'next start', lint: 'eslint' },
    dependencies: { next: '*', react: '*', 'react-dom': '*' },
  }
  const files = { ...NEXT_FILES, 'package.json': JSON.stringify(manifest), 'next.config.ts': CONFIG }
  for (const [path, text] of Object.entries(files)) app.write(path, text)
  app.write('.gitignore', '/.next/\n')
  app.write('public/favicon.ico', '')
  cpSync(join(EXAMPLE, 'tsconfig.json'), join(root, 'tsconfig.json'))
  app.install(`@intl-state/${adapter}`, ...LIBRARIES[adapter])
  // The example has no MobX, and Turbopack follows no link that leads out of its root.
  if (adapter === 'mobx')
    cpSync(join(EXAMPLE, '../../node_modules/mobx'), join(root, 'node_modules/mobx'), { recursive: true })

  return {
    ...app,

    /** Runs a script that starts a server, until the test ends or `stop` is called. */
    async start(script) {
      const port = await freePort()
      const command = ['npm', 'run', script, '--', '--hostname', '127.0.0.1', '--port', `${port}`]
      const server = await startServer(command, { cwd: root, env, ready: /Ready/, detached: true })
      onTestFinished(server.stop)
      return { ...server, url: `http://127.0.0.1:${port}` }
    },
  }
}
