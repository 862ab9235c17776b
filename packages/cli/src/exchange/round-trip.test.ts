import { rmSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readFolder } from '../fixtures/project.js'
import { escapeIcu } from './escape-icu.js'
import { exportCatalogs } from './export-catalogs.js'
import { fill, returning } from './fixtures/translator.js'

const PIECES = [
  ...'aé語 "\\\n\r\t&<>{}\'#%.\u00A0\u2028\u0085😀',
  ']]>',
  '&amp;',
  '\\n',
  '\\303',
  'msgid ',
  '<!--',
]
const words = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 25 })
const SYNTAX = ['', '{name}', '<b>x</b>', '{n, plural, one {# a} other {# b}}']
const message = fc
  .tuple(words, words, fc.constantFrom(...SYNTAX), fc.boolean())
  .map(([en, fr, syntax, isKnown]) => ({
    en: `${syntax}${escapeIcu(`${en}E${en}`)}`,
    fr: `${syntax}${escapeIcu(`${fr}F${fr}`)}`,
    isKnown,
  }))
const key = fc.constantFrom(
  'a',
  'b',
  'a.b',
  'a.0',
  '10',
  '2',
  '',
  ' x',
  'é "&"',
  'a\nb',
  '["a"]',
  'constructor',
  'source',
  'translation',
)
const group = (value) => fc.dictionary(key, value, { minKeys: 1, maxKeys: 5 })
const catalog = group(
  fc.oneof(
    message,
    group(message),
    fc.array(fc.oneof(message, group(message)), { minLength: 1, maxLength: 3 }),
  ),
)

/** Gives each message to `pick`. Where that gives nothing, a key is left out and a list has null. */
function view(node, pick, path = []) {
  if (Object.hasOwn(node, 'isKnown')) return pick(node, path)
  const entries = Object.entries(node).map(([key, child]) => [key, view(child, pick, [...path, key])])
  return Array.isArray(node) ? entries.map(([, child]) => child ?? null) : Object.fromEntries(entries)
}

test.each(['json', 'xliff', 'po'])(
  'export, fill and merge gives the translation back, in %s',
  async (format) => {
    const property = fc.asyncProperty(
      catalog,
      catalog,
      fc.constantFrom(0, 2, '\t'),
      async (own, more, indent) => {
        const files = (code, pick) => ({
          [`${code}.json`]: JSON.stringify(view(own, pick), null, indent),
          [`${code}/views/more.json`]: JSON.stringify(view(more, pick), null, indent),
        })
        const app = returning({
          ...files('en', ({ en }) => en),
          ...files('fr', ({ fr, isKnown }) => (isKnown ? fr : undefined)),
        })
        const texts = new Map()
        const learn = ({ fr }, path) => void texts.set(path.join('.'), fr).set(JSON.stringify(path), fr)
        view({ ...own, 'views/more': more }, learn)

        const before = readFolder(app.dir)
        await exportCatalogs({ ...app, format })
        expect(await app.merge()).toMatchObject({ changes: [], problems: [] })
        expect(readFolder(app.dir)).toEqual(before)

        rmSync(app.out, { recursive: true })
        if ((await exportCatalogs({ ...app, format, missing: true })).files.length) {
          fill(app.out, 'fr', format, (id) => texts.get(id))
          expect((await app.merge()).passedOver).toEqual({ unchanged: 0, untranslated: 0, left: 0 })
        }
        for (const [path, whole] of Object.entries(files('fr', ({ fr }) => fr))) {
          expect(app.json(path)).toEqual(JSON.parse(whole))
        }
      },
    )
    await fc.assert(property, { seed: 1, numRuns: 60 })
  },
  120_000,
)
