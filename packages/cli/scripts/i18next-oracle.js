import { createInstance } from 'i18next'
import { jsonFiles, leavesOf } from './built-messages.js'

/** Spells an empty tag and a numbered tag one way. */
function plainTags(text) {
  return text
    .replace(/<(\/?)tag(\d+)>/g, '<$1$2>')
    .replace(/<([\w.-]+)><\/\1>/g, '<$1>')
    .replace(/<([\w.-]+)\s*\/>/g, '<$1>')
}

/** Makes a function that renders with i18next, and says why if the text is meant to differ. */
export async function i18nextOracle(dir, fallbackLng, ignored) {
  const resources = {}
  const variables = new Set()
  for (const { locale, namespace, json } of jsonFiles(dir, ignored)) {
    resources[locale] = { ...resources[locale], [namespace || 'translation']: json }
    for (const [, text] of leavesOf(json)) {
      for (const [, variable] of text.matchAll(/\{\{-?\s*(\w+(?:[.-]\w+)+)/g)) variables.add(variable)
    }
  }
  const i18next = createInstance()
  await i18next.init({ resources, fallbackLng, interpolation: { escapeValue: false } })

  return ({ locale, namespace, key, text }, values, actual) => {
    const renamed = [...variables].map((variable) => [variable, values[variable.replace(/[.-]/g, '_')]])
    const ordinal = text.includes('selectordinal')
    const { res, usedLng, exactUsedKey } = i18next.t(ordinal ? key.replace(/_ordinal$/, '') : key, {
      replace: { ...values, ...Object.fromEntries(renamed) },
      lng: locale,
      ns: namespace || 'translation',
      nsSeparator: key.includes(':') ? false : ':',
      count: values.count,
      context: values.context,
      ordinal,
      returnDetails: true,
    })
    const lacksForm = usedLng !== locale || res === key || !exactUsedKey
    if (lacksForm && /, (plural|select)/.test(text))
      return [res, 'no form for the count: i18next leaves the language']
    return [res, plainTags(res) === plainTags(actual) && 'spelling of an empty or numbered tag']
  }
}

/** Lists the keys of i18next's files that are in no converted message, and in no problem. */
export function lostKeys(dir, { problems, ignored }, messages) {
  const found = new Set(messages.map(({ locale, namespace, key }) => `${locale} ${namespace} ${key}`))
  const listed = new Set(
    problems.filter(({ code }) => code === 'NOT_CONVERTED').map(({ file, key }) => `${file} ${key}`),
  )
  return jsonFiles(dir, ignored).flatMap(({ file, locale, namespace, json }) =>
    leavesOf(json).flatMap(([path]) => {
      const words = path.join('.').split('_')
      const stems = words.map((_, at) => words.slice(0, at + 1).join('_'))
      const place = `${locale} ${namespace === 'translation' ? '' : namespace}`
      const isKept = stems.some((stem) => found.has(`${place} ${stem}`) || listed.has(`${file} ${stem}`))
      return isKept || path[0] === '$' ? [] : `${file} ${path.join('.')}`
    }),
  )
}
