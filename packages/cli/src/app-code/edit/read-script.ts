import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { parseCode } from '../parse-code.js'
import { Script } from './script.js'

/** Gives nothing for code that does not parse. */
export async function parseScript(file: string, code: string): Promise<Script | undefined> {
  const parsed = await parseCode(file, code)
  return parsed.errors.length ? undefined : new Script(file, code, parsed)
}

/** Gives nothing for a file that does not parse, or whose encoding would change if it were written back. */
export async function readScript(file: string): Promise<Script | undefined> {
  const bytes = readFileSync(file)
  return isUtf8(bytes) ? parseScript(file, bytes.toString()) : undefined
}
