import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { freePort } from '../support/free-port.js'

export const EXAMPLE = join(import.meta.dirname, '../../examples/next')

/** Serves the built example for the whole suite, and fails it if the server reported an error. */
export default async function startExample({ provide }) {
  const port = await freePort()
  const server = spawn(process.execPath, ['run.js', 'start'], {
    cwd: EXAMPLE,
    env: { ...process.env, NODE_ENV: 'production', PORT: `${port}` },
  })
  let errors = ''
  server.stderr.on('data', (text) => (errors += text))
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /Ready/.test(text) && resolve())
    server.on('exit', () => reject(new Error(`The example did not start:\n${errors}`)))
  })
  provide('origin', `http://127.0.0.1:${port}`)
  return () => {
    server.kill()
    if (!errors) return
    process.exitCode = 1
    throw new Error(`The example's server reported:\n${errors}`)
  }
}
