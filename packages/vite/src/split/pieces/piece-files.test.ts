import { indexKeys } from '@intl-state/cli/internal/analysis'
import { catalogCode, keptIn, messagesOf, readProject } from '@intl-state/cli/internal/build'
import { Intl, LanguageMap } from '@intl-state/core'
import { Loader } from '@intl-state/core/internal/store'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { app } from '../../fixtures/app.js'
import { pieceFiles } from './piece-files.js'
import { planPieces } from './plan-pieces.js'
import { grow, growingGroup } from '../runtime/grow.js'
import { pieceFile, WHOLE } from '../runtime/split.js'

const EN = {
  a: 'a',
  'a.dotted': 'dotted',
  'b"`\\': '"`\\ \u2028 $',
  list: ['one', 'two'],
  g: { a: 'ga', b: 'gb', 'c.d': 'gcd', inner: { a: 'gia', b: 'gib' }, z: 'gz' },
  h: { a: 'ha', inner: { a: 'hia' } },
}
const PREFIXES = ['', 'g.', 'g.inner.', 'h.', 'list.']
const CODES = ['en', 'fr', 'de']

/** Any part of a catalog, in any order. */
function translationOf(node, code) {
  if (typeof node === 'string') return fc.constant(`${code} ${node}`)
  if (Array.isArray(node))
    return fc.nat(node.length).map((length) => node.slice(0, length).map((text) => code + text))
  return fc
    .shuffledSubarray(Object.entries(node))
    .chain((entries) =>
      fc.tuple(...entries.map(([key, child]) => fc.tuple(fc.constant(key), translationOf(child, code)))),
    )
    .map(Object.fromEntries)
}

const run = (code) => new Function(`return ${code.replace('export default', '')}`)()
const listed = (node) =>
  typeof node === 'function' ? node() : Object.entries(node).map(([key, child]) => [key, listed(child)])

/** A map copies the catalogs that it is made from, so these are put in as a loader does. */
function intlOf(catalogs, chain) {
  const loader = new Loader(new LanguageMap({ $: 'en' }, 'en').merge({ fr: { $: 'fr' }, de: { $: 'de' } }))
  for (const [code, catalog] of Object.entries(catalogs)) loader.replace(code, catalog)
  return new Intl(loader.languageMap, chain)
}

test('pieces that come in any order read as the whole catalogs do, and list their groups alike', async () => {
  const { root, write } = app({ 'locale/en.json': EN })
  const read = async () => (await readProject({ dir: `${root}/locale`, defaultLanguage: 'en' })).languages
  const [base] = await read()
  const index = indexKeys(base)
  const paths = [...messagesOf(keptIn(base, ''))].map(([path]) => path).filter(([key]) => key !== 'list')
  const uses = fc.tuple(fc.subarray(paths, { maxLength: 8 }), fc.subarray(PREFIXES, { maxLength: 1 }))

  const property = fc.asyncProperty(
    fc.tuple(translationOf(EN, 'fr'), translationOf(EN, 'de')),
    fc.tuple(uses, uses, uses),
    fc.shuffledSubarray(CODES, { minLength: 3 }),
    fc.shuffledSubarray(CODES, { minLength: 1 }),
    fc.subarray(CODES),
    async ([fr, de], used, arrivals, chain, whole) => {
      write({ 'locale/fr.json': fr, 'locale/de.json': de })
      const languages = await read()
      const chunks = used.map(([keys, prefixes], at) => ({
        fileName: `${at}`,
        isEntry: !at,
        imports: [],
        dynamicImports: at ? [] : ['1', '2'],
        needs: {
          keys: new Set(keys.map((path) => path.join('.'))),
          prefixes: new Set(prefixes),
        },
      }))
      const none = { keys: new Set(), prefixes: new Set() }
      const { pieces } = planPieces(chunks, none, index)
      const { files, hashes } = pieceFiles(languages, pieces, index)

      const catalogs = Object.fromEntries(
        CODES.map((code) => [code, Object.assign(growingGroup(), { $: code })]),
      )
      function add(code, piece) {
        const [messages, gaps] = run(files.get(pieceFile(hashes, code, piece)))()
        grow(catalogs[code], catalogs.en, messages)
        grow(catalogs.en, catalogs.en, gaps)
      }
      // The default's own pieces come only to those who choose it.
      for (const code of arrivals.filter((code) => code !== 'en' || chain[0] === 'en'))
        for (const piece of pieces.keys()) add(code, piece)
      for (const code of whole) add(code, WHOLE)

      const wholes = languages.map((one) => [one.code, { $: one.code, ...run(catalogCode(keptIn(one, ''))) }])
      const [actual, expected] = [catalogs, Object.fromEntries(wholes)].map((catalogs) => {
        const lang = intlOf(catalogs, chain)
        const at = (path) => listed(path.reduce((group, key) => group[key], lang))
        const groups = (prefix) =>
          prefix ? [prefix.split('.').slice(0, -1)] : Object.keys(EN).map((key) => [key])
        return used.flatMap(([keys, prefixes]) => [...keys, ...prefixes.flatMap(groups)].map(at))
      })
      expect(actual).toEqual(expected)
    },
  )
  await fc.assert(property, { seed: 14, numRuns: 200 })
}, 120_000)
