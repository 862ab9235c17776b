/* eslint-disable @typescript-eslint/no-require-imports -- loading by `require` is what is tested */
const { configureStore } = require('@reduxjs/toolkit')
const { autorun } = require('mobx')
const { createElement: h } = require('react')
const { renderToString } = require('react-dom/server')
const { Provider } = require('react-redux')
const { IntlError, LanguageMap } = require('@intl-state/core')
const { icu } = require('@intl-state/core/icu')
const { useLang } = require('@intl-state/core/react')

/** Uses the required core with the given adapters, which works only if they have that very core. */
module.exports = async function share(mobx, redux) {
  const languages = new LanguageMap(icu({ $: 'English', hi: 'Hi {name}' }), 'en').merge({
    fr: icu({ $: 'Français', hi: 'Salut {name}' }),
  })
  const Page = () => useLang().hi({ name: 'Ann' })

  const store = new mobx.LangStore({ languages })
  const reactions = []
  autorun(() => reactions.push(store.lang.$()))
  await store.updatePreference('fr')

  const slice = redux.createLangSlice({ languages })
  // On a busy machine the checks would warn that they are slow.
  const patient = { warnAfter: Infinity }
  const reduxStore = configureStore({
    reducer: { lang: slice.reducer },
    middleware: (getDefault) => getDefault({ immutableCheck: patient, serializableCheck: patient }),
  })
  await reduxStore.dispatch(slice.updatePreference('fr'))
  let error
  try {
    slice.selectLang(reduxStore.getState()).$changePreferences('en')
  } catch (thrown) {
    error = thrown
  }

  return {
    reactions,
    mobx: renderToString(h(mobx.LangProvider, { store }, h(Page))),
    redux: renderToString(h(Provider, { store: reduxStore }, h(redux.LangProvider, { slice }, h(Page)))),
    isIntlError: error instanceof IntlError,
  }
}
