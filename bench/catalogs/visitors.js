import { seededRandom } from './generate-catalogs.js'

export const LANGUAGES =
  'en ru de fr es it pt nl pl cs sk sv da fi nb tr uk ro hu el bg hr id vi th ja ko zh hi he'.split(' ')

const ALL_ZONES = Intl.supportedValuesOf('timeZone')
export const ZONES = Array.from(
  { length: 60 },
  (_, at) => ALL_ZONES[Math.floor((at * ALL_ZONES.length) / 60)],
)

function seededChoice() {
  const random = seededRandom()
  return [(items) => items[Math.floor(random() * items.length)], random]
}

/** Makes a function that gives the next visitor: any language, a second one for a third of them, any zone. */
export function visitors() {
  const [anyOf, random] = seededChoice()
  return () => {
    const preferences = random() < 1 / 3 ? [anyOf(LANGUAGES), anyOf(LANGUAGES)] : [anyOf(LANGUAGES)]
    return { preferences: [...new Set(preferences)], timeZone: anyOf(ZONES) }
  }
}

/** Like `visitors`, but hardly two are alike: long chains, and every zone and region, real or not. */
export function hostileVisitors() {
  const [anyOf, random] = seededChoice()
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']
  const region = () => anyOf(letters) + anyOf(letters)
  const inAnyCase = (text) => text.replace(/[a-z]/g, (letter) => anyOf([letter, letter.toUpperCase()]))
  let count = 0
  return () => ({
    preferences: Array.from({ length: 6 }, () => `${anyOf(LANGUAGES)}-${region()}-x-${count++}`),
    timeZone: random() < 0.1 ? `Nowhere/${count}` : inAnyCase(anyOf(ALL_ZONES)),
    region: random() < 0.1 ? `region ${count}` : region(),
  })
}
