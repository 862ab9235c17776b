import { seededRandom, sentence } from './generate-catalogs.js'
import { LANGUAGES } from './visitors.js'

export const TRAFFIC_KEYS = 5000
const GAPS = 0.05

function plural(language) {
  const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions()
  return `{count, plural, ${pluralCategories.map((category) => `${category} {# ${category}}`).join(' ')}}`
}

/** Of every 100 messages, 75 are static, 20 take a name, 3 are plurals and 2 have a date. */
function endingOf(at, pluralText) {
  const place = at % 100
  if (place % 5 === 4) return ' {name}!'
  if ([10, 40, 70].includes(place)) return ` ${pluralText}`
  return [25, 85].includes(place) ? ' {day, date, medium}' : ''
}

const keyAt = (at) => `page${Math.floor(at / 100)}.part${Math.floor(at / 10) % 10}.key${at}`

/**
 * Flat ICU messages in 30 languages, under paths three deep. Each translation lacks its own 5%. No gap is a
 * plural or a date, because the libraries differ on which language then formats it.
 */
export function trafficCatalogs() {
  const random = seededRandom()
  const catalog = (language) => {
    const pluralText = plural(language)
    const entries = Array.from({ length: TRAFFIC_KEYS }, (_, at) => [
      keyAt(at),
      `${sentence(language, at, random)} ${language}${endingOf(at, pluralText)}`,
    ])
    const isGap = (text) => language !== 'en' && !text.includes(',') && random() < GAPS / 0.95
    return Object.fromEntries(entries.filter(([, text]) => !isGap(text)))
  }
  return Object.fromEntries(LANGUAGES.map((language) => [language, catalog(language)]))
}

/** The keys of a page: 100 messages in the catalog's own mix, from ten groups all over it. */
export function pageKeys(page) {
  return Array.from({ length: 100 }, (_, at) => {
    const hundred = (page + Math.floor(at / 10) * 5) % (TRAFFIC_KEYS / 100)
    return keyAt(hundred * 100 + at)
  })
}
