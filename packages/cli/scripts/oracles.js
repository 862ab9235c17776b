import { IntlMessageFormat } from 'intl-messageformat'
import { leavesOf } from './source-catalogs.js'

// An oracle renders a call with the library that the files were written for, and gives `{ text, language }`.

/** `<Trans>` shows only the content of a numbered tag that it has no element for. */
function withoutOtherTags(text, tags) {
  return text.replace(/<\/?(\d+)\s*\/?>/g, (tag, name) => (name in tags ? tag : ''))
}

export async function i18nextOracle(resources, flags) {
  const { createInstance } = await import(flags.v3 ? 'i18next-v3' : 'i18next')
  const instance = createInstance()
  if (flags.icu) instance.use((await import('i18next-icu')).default)
  await instance.init({
    resources,
    fallbackLng: flags.default,
    defaultNS: flags.namespace,
    compatibilityJSON: flags.v3 ? 'v3' : undefined,
    returnEmptyString: !!flags['keep-blanks'],
    interpolation: { escapeValue: false },
  })
  return (lng, { namespace: ns, key, ordinal, tags }, values) => {
    const { count, context } = flags.icu ? {} : values
    // A nested $t() takes its options from `replace` alone.
    const options = {
      replace: flags.icu ? values : { lng, ns, ...values },
      lng,
      ns,
      count,
      context,
      ordinal,
      returnDetails: true,
    }
    const { res, usedLng } = instance.t(key, { ...options, nsSeparator: key.includes(':') ? false : ':' })
    // Told to pass over blanks, i18next gives the key for a text that is blank in every language.
    const isBlank = res === key && instance.getResource(flags.default, ns, key) === ''
    return { text: isBlank ? '' : withoutOtherTags(`${res}`, tags), language: usedLng }
  }
}

/** Falls back from a text that is absent, blank or fails, as react-intl does. */
export function icuOracle(resources, flags) {
  const texts = new Map(Object.entries(resources).map(([code, all]) => [code, new Map(leavesOf(all))]))
  return (code, { namespace, key, tags }, values) => {
    for (const language of [code, code.split('-')[0], flags.default]) {
      const text = texts.get(language)?.get(`${namespace}.${key}`)
      if (text === undefined || (!text && language !== flags.default && !flags['keep-blanks'])) continue
      try {
        return { text: `${new IntlMessageFormat(text, language).format({ ...tags, ...values })}`, language }
      } catch {
        // The next language is tried.
      }
    }
    return { text: '', language: flags.default }
  }
}
