import { findMessage, Intl, LanguageMap, translate } from '@intl-state/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CatalogError } from '../catalog-error.js'
import { keyApp } from './fixtures/key-app.js'

const key = fc.constantFrom('a', 'b', 'c', 'd', 'sign-in', 'é', "it's")
const path = fc.array(key, { minLength: 1, maxLength: 3 })
const quote = JSON.stringify
const members = (keys) => keys.map((key) => (/^\w+$/.test(key) ? `.${key}` : `[${quote(key)}]`)).join('')

/** The ways to read a message. Each is the body of a function that returns its text. */
const FORMS = [
  (keys) => `return lang${members(keys)}()`,
  (keys) => `const group = lang${members(keys.slice(0, -1))}; return group${members(keys.slice(-1))}()`,
  (keys) => `const scope = useScope(${quote(keys[0])}); return scope${members(keys.slice(1))}()`,
  (keys) =>
    `const ${keys.reduceRight((inner, key) => `{ ${quote(key)}: ${inner} }`, 'm')} = lang; return m()`,
  (keys) => `return translate(lang, ${quote(keys.join('.'))})`,
  (keys) => `return translate(lang, { key: ${quote(keys.join('.'))} })`,
  (keys) => `return findMessage(lang${members(keys.slice(0, -1))}, ${quote(keys.at(-1))})()`,
]

function catalogOf(paths, code) {
  const catalog = { $: code }
  for (const keys of paths) {
    keys.slice(0, -1).reduce((group, key) => (group[key] ??= {}), catalog)[keys.at(-1)] = `${code} ${keys}`
  }
  return catalog
}

/** What each line of the code gives in French, which falls back on English. */
function textsOf(app) {
  const map = new LanguageMap({
    default: app.json('locale/en.json'),
    en: 'default',
    fr: app.json('locale/fr.json'),
  })
  const lang = new Intl(map, 'fr')
  const given = { useLang: () => lang, useScope: (key) => lang[key], translate, findMessage }
  return new Function(...Object.keys(given), `return ${app.text('src/a.js')}`)(...Object.values(given))
}

test('after a rename, every use that is not listed shows the text that it showed before', async () => {
  const counts = { renamed: 0, same: 0, listed: 0 }
  const inputs = [
    fc.array(path, { minLength: 2, maxLength: 6 }),
    fc.nat(),
    fc.nat(),
    path,
    fc.constantFrom(0, 2),
  ]
  const property = fc.asyncProperty(...inputs, async (all, chosen, depth, to, indent) => {
    const paths = all.filter(
      (one, at) => !all.slice(0, at).some((other) => one.every((key, i) => (other[i] ?? key) === key)),
    )
    const uses = paths.flatMap((keys) =>
      FORMS.filter((_, at) => at !== 2 || keys.length > 1).map((form) => form(keys)),
    )
    const app = keyApp({
      'locale/en.json': JSON.stringify(catalogOf(paths, 'en'), null, indent),
      'locale/fr.json': JSON.stringify(catalogOf(paths.slice(1), 'fr'), null, indent),
      'src/a.js': `[${uses.map((use) => `() => { const lang = useLang(); ${use} }, // end\n`).join('')}]`,
    })
    const before = textsOf(app).map((text) => text())
    const from = paths[chosen % paths.length]
    const listed = await app
      .rename(from.slice(0, 1 + (depth % from.length)).join('.'), to.join('.'))
      .catch((error) => {
        if (!(error instanceof CatalogError)) throw error
      })
    if (!listed) return

    const lines = app.text('src/a.js').split('\n')
    const useOn = (line) => lines.slice(0, line - 1).filter((text) => text.endsWith('// end')).length
    const left = new Set(listed.map((place) => useOn(+/:(\d+)/.exec(place)[1])))
    textsOf(app).forEach((text, at) => {
      if (!left.has(at)) expect(text(), uses[at]).toBe(before[at])
    })
    counts.renamed++
    counts.listed += left.size
    counts.same += uses.length - left.size
  })
  await fc.assert(property, { seed: 26, numRuns: 80 })
  // Refusing every rename, or listing every use, would pass the property too.
  expect(counts.renamed).toBeGreaterThan(40)
  expect(counts.listed).toBeLessThan(counts.same / 10)
}, 60_000)
