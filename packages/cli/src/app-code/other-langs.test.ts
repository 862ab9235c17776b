import { expect, test } from 'vitest'
import { findOtherLangs } from './other-langs.js'
import { parseCode } from './parse-code.js'
import { syntaxOf } from './syntax.js'

const found = async (code) => findOtherLangs(syntaxOf(await parseCode('a.js', code)))

test.each([
  ['new LanguageMap$1(en)', 'LanguageMap'],
  ['(0, loader.remoteLanguages)(manifest)', 'remoteLanguages'],
  ['lang.$languageMap.merge(more)', '$languageMap'],
  [`f(languages['languageMap'])`, 'languageMap'],
  ['const { languageMap } = languages', 'languageMap'],
  ['var useLang$1 = () => useContext(Own)', 'useLang'],
  ['useLang().$languageMap.availables', undefined],
  ['languages.languageMap.messages(code).$', undefined],
  ['new Intl(lang, lang.$preferences)', undefined],
])('the maker in %s is %s', async (code, maker) => {
  expect((await found(code)).maker).toBe(maker)
})

test.each([
  ['x.replace(code, messages)', true],
  [`x?.replace('fr-CA', { ...fr })`, true],
  ['x.replace(...pair)', true],
  ['x.replace(/a/, text)', false],
  [`x.replace(':id', id)`, false],
  [`x.replace(text, '')`, false],
  ['x.replace(text, () => other)', false],
  ['location.replace(url)', false],
])('whether %s may replace a catalog is %s', async (code, mayReplace) => {
  expect(await found(code)).toMatchObject({ mayReplace })
})

test.each([
  ['languages.replace(code, messages)', true],
  ['languages[method](code, messages)', true],
  ['swap(slice.languages)', true],
  ['const { languages: loader } = store', true],
  ['detect(() => { const { languages } = store })', true],
  ['window.app = { languages }', true],
  ['createLangSlice({ languages, preferences: detect(languages, []) })', false],
  ['new LangStore({ languages: languages$1 })', false],
  [`store.languages.load('fr')`, false],
  ['f(navigator.languages, { languages: [] })', false],
  ['const languages = useLanguages(); f(languages)', false],
])('whether %s passes a loader on is %s', async (code, passesLoader) => {
  expect(await found(code)).toMatchObject({ passesLoader })
})
