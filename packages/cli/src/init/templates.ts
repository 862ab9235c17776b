import { join } from 'node:path'
import { relativeImport } from '../app-code/relative-import.js'
import { packageName } from '../build/package-name.js'
import type { Setup } from './setup.js'

/** Imports `languages` into a file of the code folder, from the built folder or else from the plugin. */
export function languagesImport({ src, out }: Setup): string {
  const from = out
    ? relativeImport(join(src, 'any.js'), join(out, 'languages.js'), true)
    : 'virtual:intl-state'
  return `import { languages } from '${from}'`
}

/** The module with the slice or the MobX store. */
export function languageCode(setup: Setup): string {
  const [maker, declaration] =
    setup.adapter === 'redux'
      ? ['createLangSlice', 'langSlice = createLangSlice']
      : ['LangStore', 'langStore = new LangStore']
  const entry = setup.packages.has('react') ? '' : '/store'
  return `import { detect, fromNavigator, savedInLocalStorage } from '${packageName('core', setup.root)}/detect'
import { ${maker} } from '${packageName(setup.adapter, setup.root)}${entry}'
${languagesImport(setup)}

const saved = savedInLocalStorage()

export const ${declaration}({
  languages,
  preferences: detect(languages, [saved, fromNavigator()]),
  save: saved.save,
})
`
}

export function storeCode(slicePath: string): string {
  return `import { configureStore } from '@reduxjs/toolkit'
import { langSlice } from '${slicePath}'

export const store = configureStore({ reducer: { lang: langSlice.reducer } })
`
}

/** The retry reloads the page, since after a deploy only the new page knows the new names of the files. */
export function fallbackCode({ adapter, root }: Setup): string {
  return `import { useLangStatus } from '${packageName(adapter, root)}'

// This shows until the first language has loaded, so its own text cannot come from a catalog.
// intl-state-ignore
export function LanguageFallback() {
  const { status } = useLangStatus()
  if (status !== 'error') return null
  return (
    <p role="alert">
      The page could not be loaded. <button onClick={() => window.location.reload()}>Try again</button>
    </p>
  )
}
`
}

/** The `<select>` of a component that has `lang` and `languages`. `choose` names its function that switches. */
export function selectElement({ isFirstCatalog }: Setup, choose: string): string {
  return `    <select
      aria-label=${isFirstCatalog ? '{lang.language()}' : '"Language"'}
      value={lang.$preferences[0]}
      onChange={(event) => ${choose}(event.target.value)}
      style={{ width: 'fit-content' }}
    >
      {languages.map(({ code, name, locale }) => (
        <option key={code} value={code} lang={locale}>
          {name}
        </option>
      ))}
    </select>`
}

export function selectCode(setup: Setup): string {
  const { adapter, root } = setup
  return `import { useLang, useLanguages, useUpdatePreference } from '${packageName(adapter, root)}'

export function LanguageSelect() {
  const lang = useLang()
  const languages = useLanguages()
  const updatePreference = useUpdatePreference()
  return (
${selectElement(setup, 'updatePreference')}
  )
}
`
}
