import { Intl, LanguageMap } from '@intl-state/core'
import { formatOf } from '@intl-state/core/format'
import { icu } from '@intl-state/core/icu'
import { lazyLanguages } from '@intl-state/core/loader'
import { LangStore } from '@intl-state/mobx/store'
import { show, showError } from '../show'

const catalog = (code) => ({ $: code, menu: { open: `open-${code}` }, days: [`mon-${code}`] })
const map = new LanguageMap(
  { ...catalog('en'), hi: icu('Hi {who}'), files: icu('{n, plural, one {file} other {files}}') },
  'en',
).merge(Object.fromEntries(['fr', 'fr_ca', 'ar', 'uz-Arab'].map((code) => [code, catalog(code)])))

show(typeof globalThis.Intl)
for (const preference of ['fr-BE', 'fr_CA', 'ar-EG', 'uz-Arab', '??']) {
  const lang = new Intl(map, preference)
  show([lang.menu.open(), lang.days[0](), lang.$locale, lang.$dir].join(' '))
}

// Past its first tables, a map answers through a Proxy alone.
for (let region = 100; region < 120; region++) new Intl(map, [], { region: `${region}` })
const lang = new Intl(map, ['fr', 'ar'])
const keys = []
for (const key in lang) keys.push(key)
show([keys, Object.keys(lang.menu), lang.hi({ who: 'Ann' }), lang.$changePreferences('ar').menu.open()])

const english = new Intl(map)
showError(() => english.files({ n: 1 }))
showError(() => formatOf(english).list(['a', 'b']))
showError(() => formatOf(english).relativeTime(1, 'day'))

const languages = lazyLanguages(map, { he: { name: 'he', load: async () => catalog('he') } })
const store = new LangStore({ languages })
store
  .updatePreference('he-IL')
  .then(() => show(`${store.lang.menu.open()} ${store.lang.$dir}`), console.error)
