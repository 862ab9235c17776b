import { createHash } from 'node:crypto'

/** A short hash of a JSON value, for the name of a file or a variable. */
export function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 10)
}
