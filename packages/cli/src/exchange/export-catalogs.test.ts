import { join } from 'node:path'
import fc from 'fast-check'
import { IntlMessageFormat } from 'intl-messageformat'
import { expect, test } from 'vitest'
import { project, readFolder, summaries } from '../fixtures/project.js'
import { escapeIcu } from './escape-icu.js'
import { exportCatalogs } from './export-catalogs.js'

const FILES = '{n,plural,  one{# file} other{# files}}'
const files = {
  'en.ts': `import { icu } from '@intl-state/core/icu'
    export default { $: "English {US}", text: "It's '{a}' <b>", files: icu('${FILES}'), days: ['Mon', () => 'Tue', 'Wed'],
      hi: (name) => name }`,
  'en/errors.ts': `export default { net: { message: 'Offline' } }`,
  'fr.json': { text: '', files: '{n} fichiers', days: ['lun'] },
}

test('strings and ICU round-trip exactly, and functions are listed', async () => {
  const app = project(files)
  const { problems } = await exportCatalogs(app)
  expect(summaries(problems)).toEqual(['en NEEDS_DEVELOPER days.1', 'en NEEDS_DEVELOPER hi'])
  expect(JSON.parse(app.text('en.json')).files).toBe(FILES)

  const en = (await app.built({ dir: app.out, out: join(app.root, 'built') })).lang('en')
  expect([en.$(), en.text(), en.days[2](), en.errors.net.message()]).toEqual([
    'English {US}',
    "It's '{a}' <b>",
    'Wed',
    'Offline',
  ])
  const again = join(app.root, 'again')
  await exportCatalogs({ dir: app.out, out: again })
  expect(readFolder(again)).toEqual(readFolder(app.out))
})

test('writes only what a language lacks, which is everything for a new one', async () => {
  const app = project(files)
  const result = await exportCatalogs({ ...app, missing: true, languages: ['FR', 'de_ch', 'en'] })
  expect(result.files.map(({ language, messages }) => `${language} ${messages}`)).toEqual([
    'fr 2',
    'fr 1',
    'de-CH 4',
    'de-CH 1',
  ])
  expect(JSON.parse(app.text('fr.json'))).toEqual({
    text: "It's '''{'a'}''' '<'b>",
    days: [null, null, 'Wed'],
  })
  await expect(exportCatalogs({ ...app, languages: ['de'] })).rejects.toThrow('no language "de"')
})

test('replaces no file unless told to', async () => {
  const app = project({ ...files, '../out/fr.json': 'mine' })
  await expect(exportCatalogs(app)).rejects.toThrow(/fr\.json: error: The file exists/)
  expect(readFolder(app.out)).toEqual({ 'fr.json': 'mine' })
  await exportCatalogs({ ...app, force: true })
  expect(JSON.parse(app.text('fr.json'))).toEqual(files['fr.json'])
})

test('escaped text reads as itself, wherever it stands', () => {
  const text = fc.string({ unit: fc.constantFrom(..."'{}<>#/a |") })
  const render = (icu) => new IntlMessageFormat(icu, 'en').format({ n: 1 })
  fc.assert(
    fc.property(text, (literal) => {
      const inner = escapeIcu(literal, { inPlural: true, isLast: false })
      expect(render(escapeIcu(literal))).toBe(literal)
      expect(render(`${escapeIcu(literal, { isLast: false })}{n, plural, other {${inner}#${inner}}}`)).toBe(
        `${literal}${literal}1${literal}`,
      )
    }),
    { seed: 1, numRuns: 3000 },
  )
})
