import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile } from '@inlang/paraglide-js'
import { mapValues, valuesCode, withGapsFilled } from '../catalogs/catalog-code.js'
import { icuParts } from '../catalogs/icu-parts.js'

const ICU = { package: '@inlang/plugin-icu1', id: 'plugin.inlang.icu-messageformat-1' }
const OWN_FORMAT = { package: '@inlang/plugin-message-format', id: 'plugin.inlang.messageFormat' }

async function compileIn(folder, catalogs, plugin) {
  const project = join(folder, 'project.inlang')
  const settings = {
    baseLocale: Object.keys(catalogs)[0],
    locales: Object.keys(catalogs),
    modules: ['./plugin.js'],
    [plugin.id]: { pathPattern: './{locale}.json' },
  }
  mkdirSync(project)
  writeFileSync(join(project, 'settings.json'), JSON.stringify(settings))
  copyFileSync(new URL(import.meta.resolve(plugin.package)), join(folder, 'plugin.js'))
  for (const [language, messages] of Object.entries(catalogs)) {
    writeFileSync(join(folder, `${language}.json`), JSON.stringify(messages))
  }
  const outdir = join(folder, 'compiled')
  await compile({ project, outdir, strategy: ['globalVariable', 'baseLocale'], isDevelopment: 'false' })
  return `import * as m from './compiled/messages.js'`
}

/** A message of the traffic in its own format, which unlike ICU lets a call give a date's time zone. */
function toOwnFormat(message) {
  const [text, last] = icuParts(message)
  if (last?.kind === 'date') {
    const date = 'local date = day: datetime day=numeric month=short year=numeric timeZone=$zone'
    return [{ declarations: ['input day', 'input zone', date], match: { 'day=*': `${text}{date}` } }]
  }
  if (last?.kind !== 'plural') return message
  const forms = Object.entries(last.branches).map(([category, [, rest]]) => [
    `category=${category}`,
    `${text}{number}${rest}`,
  ])
  const declarations = ['input count', 'local category = count: plural', 'local number = count: number']
  return [{ declarations, selectors: ['category'], match: Object.fromEntries(forms) }]
}

const toName = (key) => key.replaceAll('.', '_')

/** Compiled by its own compiler. Each call is told its language, which skips detection. */
export const paraglide = {
  id: 'paraglide',
  name: 'Paraglide',
  package: '@inlang/paraglide-js',
  setup: async (catalogs, folder) =>
    `${await compileIn(folder, catalogs, ICU)}\nconst open = (locale) => ({ locale })`,
  call: (key, args) => `m.${key}(${valuesCode(args) || 'undefined'}, lang)`,
  // A bundle holds only the messages that are called, and compiling the rest would take minutes.
  async server(catalogs, folder, calledKeys) {
    const called = mapValues(withGapsFilled(catalogs), (messages) =>
      Object.fromEntries(calledKeys.map((key) => [toName(key), toOwnFormat(messages[key])])),
    )
    return `${await compileIn(folder, called, OWN_FORMAT)}
const open = ({ preferences: [locale], timeZone }) => ({ locale, timeZone })`
  },
  serverCall: (key, args) =>
    paraglide.call(toName(key), args.day ? { ...args, zone: 'lang.timeZone' } : args),
}
