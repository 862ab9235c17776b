import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from '@intl-state/cli'
import { findMessage, Intl } from '@intl-state/core'

function renamed(values, names = {}) {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [names[name] ?? name, value]))
}

/**
 * Builds a folder, and renders calls from it as an app would, with every fallback. `render` gives nothing for a
 * message or a language that is not there, and for one that throws.
 */
export async function builtApp(dir, scratch, flags) {
  const out = join(scratch, 'built')
  mkdirSync(join(scratch, 'node_modules/@intl-state'), { recursive: true })
  symlinkSync(
    join(import.meta.dirname, '../../core'),
    join(scratch, 'node_modules/@intl-state/core'),
    'junction',
  )
  const { problems, languages } = await build({
    dir,
    out,
    defaultLanguage: flags.default,
    keepBlanks: flags['keep-blanks'],
  })
  const { languageMap } = await import(pathToFileURL(join(out, 'index.js')))
  const quiet = languageMap.withErrorHandler(() => {})
  const langs = new Map(languages.map(({ code }) => [code.toLowerCase(), new Intl(quiet, code)]))
  const record = join(dir, '.intl-state-import.json')
  const renames = existsSync(record) ? JSON.parse(readFileSync(record, 'utf8')).renames : {}

  /** The call as `migrate` would rewrite it. */
  function locate({ namespace, key, ordinal }, values) {
    const rename = Object.hasOwn(renames[namespace] ?? {}, key) ? renames[namespace][key] : {}
    const path = (ordinal && rename.ordinal) || (!('count' in values) && rename.withoutCount) || rename.path
    return { ...rename, key: path?.join('.') ?? key }
  }

  function render(code, call, values) {
    const { key, arguments: names, tags } = locate(call, values)
    const lang = langs.get(code.toLowerCase())
    const message =
      lang && findMessage(lang, call.namespace === flags.namespace ? key : `${call.namespace}.${key}`)
    try {
      return message?.({ ...renamed(call.tags, tags), ...renamed(values, names) })
    } catch {
      return undefined
    }
  }
  return { problems, render }
}
