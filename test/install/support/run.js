import { execFile } from 'node:child_process'
import { delimiter } from 'node:path'
import { promisify } from 'node:util'

// A user's shell has neither the checkout's commands nor what `npm run`, Vitest and git hooks set.
const INHERITED = /^(npm_(?!config_)|npm_config_local_prefix|NODE_(ENV|PATH)$|VITEST|GIT_(DIR|INDEX|WORK))/
export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
}

/** Runs a command in a folder. If it fails, the error has all that it printed. */
export async function run(cwd, command, ...args) {
  try {
    return await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })
  } catch (cause) {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause })
  }
}
