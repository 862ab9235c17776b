import { join } from 'node:path'
import { freePort } from '../support/free-port.js'
import { startServer } from '../support/start-server.js'

export const EXAMPLE = join(import.meta.dirname, '../../examples/next')

/** Serves the built example for the whole suite, and fails it if the server reported an error. */
export default async function startExample({ provide }) {
  const port = await freePort()
  const server = await startServer([process.execPath, 'run.js', 'start'], {
    cwd: EXAMPLE,
    env: { ...process.env, NODE_ENV: 'production', PORT: `${port}` },
    ready: /Ready/,
  })
  provide('origin', `http://127.0.0.1:${port}`)
  return async () => {
    const errors = server.errors()
    await server.stop()
    if (!errors) return
    process.exitCode = 1
    throw new Error(`The example's server reported:\n${errors}`)
  }
}
