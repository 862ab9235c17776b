import type { Finding } from '../problem.js'

export function leftOut(why: string, fix: string): Finding {
  return { severity: 'warning', code: 'NOT_CONVERTED', message: `Left out. ${why}`, fix }
}

export function review(message: string, fix: string): Finding {
  return { severity: 'warning', code: 'REVIEW', message, fix }
}
