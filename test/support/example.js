import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'

/** Runs a built example's server on a free port. Rejects with what it printed if it stops instead. */
export async function startExample(name, env = {}, nodeArguments = []) {
  const child = spawn(process.execPath, [...nodeArguments, 'dist/server.js'], {
    cwd: join(import.meta.dirname, '../../examples', name),
    env: { PATH: process.env.PATH, TZ: 'UTC', PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  })
  let errors = ''
  child.stderr.on('data', (data) => (errors += data))
  const line = await new Promise((resolve, reject) => {
    child.stdout.once('data', (data) => resolve(`${data}`.trim()))
    child.once('close', (code) => reject(new Error(`Exit ${code}: ${errors}`)))
  })
  return {
    child,
    line,
    url: `http://127.0.0.1:${/:(\d+)/.exec(line)[1]}`,
    errors: () => errors,
    stop: () => Promise.all([once(child, 'exit'), child.kill()]),
  }
}
