import type { Problem } from '../problem.js'

/** Why a call site stays on the old library, and what to do about it. Thrown before the site is edited. */
export class Left extends Error {
  readonly fix: string
  readonly code: Problem['code']
  readonly key: string | undefined

  constructor(message: string, fix: string, about: { code?: Problem['code']; key?: string } = {}) {
    super(message)
    this.fix = fix
    this.code = about.code ?? 'NOT_CONVERTED'
    this.key = about.key
  }
}
