import { boundedCache } from '../bounded-cache.js'
import { normalizeCode, toLocale } from './language-code.js'

/** Longer preferences match nothing, which bounds the work and the memory that one can cost. */
export const MAX_CODE_LENGTH = 64

// CLDR's regional groups, as the region that stands for each.
const REGIONAL_GROUPS: [members: RegExp, head: string][] = [
  [/^en-(US|CA|P[HR]|AS|GU|M[HP]|UM|VI)/, 'US'],
  [/^en-/, 'GB'],
  [/^es-(419|AR|B[ORZ]|C[ALORU]|DO|EC|GT|HN|MX|NI|P[AERY]|SV|U[SY]|VE)/, '419'],
  [/^pt-(?!BR|US)/, 'PT'],
  [/^zh-(HK|MO)/, 'HK'],
  [/^ar-(DZ|EH|LY|M[AR]|TN)/, 'MA'],
]

interface Description {
  code: string
  /** With a final dash, so that `startsWith` compares whole subtags. */
  spelling: string
  language: string
  /** Stated or likely. */
  script?: string
  /** Stated or likely. */
  region?: string
  statedRegion?: string
  group?: string
  /** It has a variant or a private part, as in `de-x-formal`. */
  special: boolean
}

function describe(code: string): Description {
  const locale = toLocale(code)
  const { script, region } = locale.maximize()
  // `maximize` would make English of a code that is no language.
  const language = `${locale}`.split('-')[0]!.replace(/^no$/, 'nb').replace(/^und$/, normalizeCode(code))
  return {
    code,
    spelling: `${normalizeCode(code)}-`,
    language,
    script,
    region,
    statedRegion: locale.region,
    group: REGIONAL_GROUPS.find(([members]) => members.test(`${language}-${region}`))?.[1],
    special: /-(\w{5}|\d{4}|\w-)/.test(`${locale}`),
  }
}

/** Ranks offers of one language. Each test outweighs all that follow it. */
function distance(asked: Description, offer: Description): number {
  const isOtherRegion = offer.region !== asked.region
  return [
    offer.spelling !== asked.spelling,
    offer.script !== asked.script,
    offer.group !== asked.group,
    offer.special && !generalizes(offer, asked),
    isOtherRegion,
    isOtherRegion ? !!offer.statedRegion : offer.statedRegion !== asked.statedRegion,
    offer.region !== (offer.group ?? describe(`${offer.language}-${offer.script}`).region),
  ].reduce((sum, isFarther) => sum * 2 + +isFarther, 0)
}

function generalizes(offer: Description, asked: Description): boolean {
  return asked.spelling.startsWith(offer.spelling)
}

function match(asked: Description, offers: Description[]): string[] {
  const general = offers.filter((offer) => generalizes(offer, asked))
  const near = offers
    .filter(
      (offer) =>
        offer.language === asked.language &&
        // Serbian is the one language whose readers, by CLDR, take either script.
        (offer.script === asked.script || offer.language === 'sr') &&
        // XA and its kin are pseudo-languages, which nobody should get without asking.
        (general.includes(offer) || offer.region?.[0] !== 'X'),
    )
    .sort((a, b) => distance(asked, a) - distance(asked, b))
    // Behind the best match come only codes that cover the visitor's region, never a sibling region.
    .filter(
      (offer, rank) =>
        rank === 0 ||
        (!offer.special &&
          offer.script === asked.script &&
          [undefined, asked.statedRegion, asked.statedRegion && asked.group].includes(offer.statedRegion)),
    )
  return [...new Set([...near, ...general])].map(({ code }) => code)
}

/** Lists the codes that serve one preference, closest first. A general code in another script comes last. */
export type Matcher = (preference: string) => readonly string[]

/**
 * @example
 * createMatcher(['es', 'es-419', 'es-MX'])('es-CL') // ['es-419', 'es']
 */
export function createMatcher(codes: readonly string[]): Matcher {
  const offers = codes.map(describe)
  const cache = boundedCache<string[]>(1000)
  // POSIX adds `.charset` and `@modifier`, and the modifier may name a script.
  const matchSpelling = (preference: string): string[] =>
    match(describe(preference.replace(/^([a-z]+)(.*)@latin$/, '$1-Latn$2').replace(/[.@].*/, '')), offers)
  return (preference) => cache(preference, matchSpelling)
}
