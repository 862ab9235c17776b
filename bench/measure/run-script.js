import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

/** Runs a script of this folder in a new process, and gives the JSON that it prints. */
export function runScript(script, args, flags = []) {
  const command = [...flags, join(import.meta.dirname, script), ...args]
  const env = { ...process.env, NODE_ENV: 'production' }
  return JSON.parse(execFileSync(process.execPath, command, { stdio: 'pipe', env }))
}
