import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { toI18next } from '../libraries/i18next.js'
import { toTypesafe } from '../libraries/typesafe-i18n.js'
import { generateCatalogs } from './generate-catalogs.js'
import { argumentsOf, icuParts } from './icu-parts.js'

const GENERATED_KEYS = 1700

function readCatalogs(folder) {
  const files = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith('.json')) : []
  const other = files.includes('ru.json') ? 'ru.json' : files.find((file) => file !== 'en.json')
  if (!files.includes('en.json') || !other) {
    throw new Error(`--catalog needs a folder with en.json and one more language, which ${folder} is not.`)
  }
  const read = (file) => {
    try {
      return JSON.parse(new TextDecoder().decode(readFileSync(join(folder, file))))
    } catch (cause) {
      throw new Error(`Could not read ${join(folder, file)}: ${cause.message}`, { cause })
    }
  }
  return { en: read('en.json'), [basename(other, '.json').replace('_', '-')]: read(other) }
}

/** The upstream project, if a SOURCE.md links to one. Else the folder's name. */
function nameOf(folder) {
  const source = join(folder, 'SOURCE.md')
  const project = existsSync(source) && /github\.com\/([\w.-]+\/[\w-]+)/.exec(readFileSync(source, 'utf8'))
  return project ? project[1] : basename(resolve(folder))
}

/** The names of a message's arguments, if every library can express it. */
function commonArguments(message, language) {
  if (typeof message !== 'string' || !message.trim() || /,\s*date\b/.test(message)) return undefined
  try {
    toI18next(message, language)
    toTypesafe(message, language)
    return argumentsOf(icuParts(message)).map(([name]) => name)
  } catch (error) {
    if (error instanceof SyntaxError) return undefined
    throw error
  }
}

/**
 * An app's catalog, from a folder of flat ICU JSON or else generated: English and one more `language`,
 * Russian if it is there. It holds the messages that every library can express, under keys that all accept.
 */
export function appCatalog(folder) {
  const source = folder ? readCatalogs(folder) : generateCatalogs(GENERATED_KEYS)
  const language = Object.keys(source)[1]
  const catalogs = { en: {}, [language]: {} }
  for (const [key, english] of Object.entries(source.en)) {
    const translation = source[language][key]
    const allowed = commonArguments(english, 'en')
    const used = translation ? commonArguments(translation, language) : []
    // Paraglide's keys become names of files and functions, and use-intl's dots mean nesting.
    const id = key.toLowerCase().replace(/\W|^(?=\d)/g, '_')
    if (!allowed || !used?.every((name) => allowed.includes(name)) || id in catalogs.en) continue
    catalogs.en[id] = english
    if (translation) catalogs[language][id] = translation
  }
  const [kept, total] = [catalogs.en, source.en].map((messages) => Object.keys(messages).length)
  if (!Object.keys(catalogs[language]).length) throw new Error(`${folder} has no flat ICU translations.`)
  return {
    catalogs,
    language,
    kind: folder ? 'real' : 'generated',
    description: `${folder ? nameOf(folder) : 'generated, not real text'}, in \`${language}\`; ${kept.toLocaleString('en')} of its ${total.toLocaleString('en')} messages can be written for every library`,
  }
}
