import { expect, test } from 'vitest'
import { readProject } from '../check/read-project.js'
import { project } from '../fixtures/project.js'
import { findKeysInApp } from './find-keys-in-app.js'
import { findKeys } from './find-keys.js'
import { indexKeys } from './key-index.js'
import { parseCode } from './parse-code.js'

/** Whether the first file may ask for any key. It is read before the files that say how it gets `lang`. */
async function mayAskForAny(...codes) {
  const index = indexKeys((await readProject(project({ 'en.json': { title: 'T' } }))).languages[0])
  const files = codes.map((code) => ({ code }))
  const { uses } = await findKeysInApp(files, async ({ code }, names) => {
    const parsed = await parseCode('a.tsx', code)
    expect(parsed.errors).toEqual([])
    return findKeys(parsed, index, { names })
  })
  return uses.get(files[0]).reaches.some(({ prefix }) => prefix === '')
}

test.each([
  ['useT()[key]', 'export const useT = () => useLang()'],
  ['Object.keys(useT$1())', 'function useT() { const all = useLang(); return all }'],
  [`import { useT as use } from './a'; key in use()`, 'export const useT = useLang'],
  ['useText()[key]', 'const useText = () => useT()', 'const useT = () => useMemo(() => useLang(), [])'],
  ['useSelector(selectT)[key]', 'export const selectT = (state) => slice.selectLang(state)'],
  ['const { t } = useI18n(); t[key]()', 'const useI18n = () => ({ t: useLang() })'],
  ['const Menu = ({ t }) => t[key]()', 'const App = () => <Menu t={useLang()} />'],
  ['root.getText()[key]()', 'class Root { getText() { return this.store.lang } }'],
  ['root.text[key]()', 'class Root { get text() { return this.store.lang } }'],
  ['root.text[key]()', 'class Root { constructor() { this.text = currentLang(slice) } }'],
  [`import { t } from './a'; t[key]`, 'export const t = currentLang(slice)'],
  ['show(key in t)', 'const t = currentLang(slice)'],
  ['export const label = (key, t) => t[key]()', 'label(key, useLang())'],
])('%s may ask for any key, given %s', async (...codes) => {
  expect(await mayAskForAny(codes[0])).toBe(false)
  expect(await mayAskForAny(...codes)).toBe(true)
})

test.each([
  ['useT().title()', 'const useT = () => useLang()'],
  ['useT()[key]', 'const useT = () => useLang().title()'],
  ['rows.get(id)[at]', 'const box = { get: () => store.lang }'],
  ['field.value[at]', 'const App = () => <Context value={useLang()} />'],
  ['const read = (t) => t[key]()', 'export const t = currentLang(slice)'],
])('%s does not, given %s', async (...codes) => expect(await mayAskForAny(...codes)).toBe(false))
