import { join } from 'node:path'
import { startServer } from './start-server.js'

/** Runs a built example's server on a free port. Rejects with what it printed if it stops instead. */
export async function startExample(name, env = {}) {
  const server = await startServer([process.execPath, 'dist/server.js'], {
    cwd: join(import.meta.dirname, '../../examples', name),
    env: { PATH: process.env.PATH, TZ: 'UTC', PORT: '0', ...env },
    ready: /^.*http:\/\/\S+:(\d+).*$/m,
  })
  const [line, port] = server.match
  return { ...server, line, url: `http://127.0.0.1:${port}` }
}
