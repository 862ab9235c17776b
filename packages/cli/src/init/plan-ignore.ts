import { isUtf8 } from 'node:buffer'
import { existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Plan } from './plan.js'
import type { Setup } from './setup.js'

/** Keeps the built folder out of git, and so out of Prettier's sight too. The app's scripts build it again. */
export function planIgnore({ root, out, hasOwnLanguages }: Setup, plan: Plan): void {
  if (!out || hasOwnLanguages || plan.shown(out).startsWith('..')) return
  const file = join(root, '.gitignore')
  const line = `/${plan.shown(out).replace(/[[\]*?]/g, '\\$&')}/`
  if (!existsSync(file)) return plan.create(file, `${line}\n`, 'the built folder')

  const bytes = readFileSync(file)
  const text = bytes.toString()
  if (text.includes(basename(out))) return
  if (!isUtf8(bytes) || bytes.includes(0)) return plan.leave('Add this line to .gitignore:', line)
  const end = text.includes('\r\n') ? '\r\n' : '\n'
  plan.edit(file, `${text}${/(^|\n)$/.test(text) ? '' : end}${line}${end}`, 'the built folder')
}
