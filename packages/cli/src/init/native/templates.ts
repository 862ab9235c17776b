import { packageName } from '../../build/package-name.js'
import { importPath, type Setup } from '../setup.js'
import { languagesImport } from '../templates.js'

/** The module with the slice or the MobX store. A phone has no localStorage, and no list of languages in `navigator`. */
export function languageCode(setup: Setup): string {
  const [maker, declaration] =
    setup.adapter === 'redux'
      ? ['createLangSlice', 'langSlice = createLangSlice']
      : ['LangStore', 'langStore = new LangStore']
  return `import { ${maker} } from '${packageName(setup.adapter, setup.root)}'
${languagesImport(setup)}

export const ${declaration}({
  languages,
  preferences: [Intl.DateTimeFormat().resolvedOptions().locale],
})
`
}

export function selectCode({ adapter, root }: Setup): string {
  return `import { useLanguages, useUpdatePreference } from '${packageName(adapter, root)}'
import { Button, View } from 'react-native'

export function LanguageSelect() {
  const languages = useLanguages()
  const updatePreference = useUpdatePreference()
  return (
    <View>
      {languages.map(({ code, name }) => (
        <Button key={code} title={name} onPress={() => updatePreference(code)} />
      ))}
    </View>
  )
}
`
}

export function fallbackCode({ adapter, root }: Setup): string {
  return `import { useLangStatus, useUpdatePreference } from '${packageName(adapter, root)}'
import { Button } from 'react-native'

// This shows until the first language has loaded, so its own text cannot come from a catalog.
// intl-state-ignore
export function LanguageFallback() {
  const { status, pendingLanguage } = useLangStatus()
  const updatePreference = useUpdatePreference()
  if (status !== 'error' || !pendingLanguage) return null
  return <Button title="Try again" onPress={() => updatePreference(pendingLanguage)} />
}
`
}

/** A wrapper for the app's root component, since React Native registers a component and not an element. */
export function wrapperCode(
  setup: Setup,
  file: string,
  { language, fallback, store }: { language: string; fallback: string; store?: string },
): string {
  const state = store ? 'langSlice' : 'langStore'
  const provider = `<LangProvider ${store ? 'slice' : 'store'}={${state}} fallback={<LanguageFallback />}>`
  let lines = [provider, '  <App {...props} />', '</LangProvider>']
  if (store) lines = ['<Provider store={store}>', ...lines.map((line) => `  ${line}`), '</Provider>']
  const imports = [
    `{ LangProvider } from '${packageName(setup.adapter, setup.root)}'`,
    ...(setup.isTypeScript ? [`type { ComponentType } from 'react'`] : []),
    ...(store
      ? [`{ Provider } from 'react-redux'`, `{ store } from '${importPath(setup, file, store)}'`]
      : []),
    `{ ${state} } from '${importPath(setup, file, language)}'`,
    `{ LanguageFallback } from '${importPath(setup, file, fallback)}'`,
  ]
  const [signature, props] = setup.isTypeScript
    ? ['<Props extends object>(App: ComponentType<Props>)', 'props: Props']
    : ['(App)', 'props']
  return `${imports.map((rest) => `import ${rest}\n`).join('')}
export function withLanguages${signature} {
  return function WithLanguages(${props}) {
    return (
${lines.map((line) => `      ${line}\n`).join('')}    )
  }
}
`
}
