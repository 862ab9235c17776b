import { mapValues } from './catalog-code.js'
import { seededRandom } from './generate-catalogs.js'

const CODES =
  'de uk fr pl es be it cs nl bg sv sk da sr fi hr nb mk et lt pt kk ca sl el hu tr ro is lv'.split(' ')

export function shuffled(items, random) {
  return items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item)
}

/** Exchanges the letters outside of braces, so the text packs as well as before but has no word in common. */
function enciphered(messages, random) {
  const letters = [
    ...new Set(
      Object.values(messages)
        .join('')
        .match(/\p{Ll}/gu),
    ),
  ]
  const cipher = {}
  // A letter of two bytes takes the place of another such letter.
  for (const alike of [letters.filter((letter) => letter <= 'z'), letters.filter((letter) => letter > 'z')]) {
    shuffled(alike, random).forEach((letter, at) => (cipher[alike[at]] = letter))
  }
  return mapValues(messages, (message) => {
    let depth = 0
    return message.replace(/./gsu, (sign) => {
      depth += { '{': 1, '}': -1 }[sign] ?? 0
      return (!depth && cipher[sign]) || sign
    })
  })
}

/** Makes up languages from the two of `catalogs` in turn, until there are `count`. */
export function withLanguages(catalogs, count) {
  const random = seededRandom()
  const models = Object.values(catalogs)
  const codes = CODES.filter((code) => !catalogs[code]).slice(0, count - models.length)
  return {
    ...catalogs,
    ...Object.fromEntries(codes.map((code, at) => [code, enciphered(models[at % models.length], random)])),
  }
}
