import { COUNTS, DATE, sampleTags, sampleText, sampleValues } from './sample-values.js'
import { textsIn } from './source-catalogs.js'

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other']
const COUNT = /\{\{[-\s]*count\b/

/** A call is `{ namespace, key, tags, valueSets }`. These are for each key of an ICU catalog. */
export function icuCalls(resources, namespace, flags) {
  const texts = textsIn(resources, namespace)
  return [...texts.get(flags.default)].map(([key, text]) => {
    const translations = [...texts.values()].flatMap((own) => own.get(key) ?? [])
    return { namespace, key, tags: sampleTags([text]), valueSets: sampleValues(text, translations) }
  })
}

/** Splits a key into the key that an app calls, and the options that lead i18next from there to it. */
function splitKey(written, texts, flags) {
  const [, stem, ordinal] =
    (flags.v3 ? /^(.+)_plural$/s : /^(.+?)(_ordinal)?_(?:zero|one|two|few|many|other)$/s).exec(written) ?? []
  const forms = CATEGORIES.flatMap((name) => texts.get(`${stem}_${name}`) || [])
  const isPlural =
    !!stem &&
    (flags.v3 ||
      !!ordinal ||
      forms.some((text) => COUNT.test(text)) ||
      (forms.length > 1 && !!texts.get(`${stem}_other`)))
  const key = isPlural ? stem : written
  const context = flags.context.find((name) => key.endsWith(`_${name}`))
  return {
    key: context ? key.slice(0, -context.length - 1) : key,
    context,
    isPlural,
    ordinal: isPlural && !!ordinal,
  }
}

/** A text, with each text that its `$t()` may bring in. */
function withReferences(text, namespace, textsOf) {
  const found = new Set([text])
  for (const one of found) {
    for (const [, named = namespace, key] of one.matchAll(/\$t\((?:([^:,()]+):)?([^,()]+)/g)) {
      for (const suffix of ['', ...CATEGORIES.map((name) => `_${name}`)]) {
        found.add(textsOf(named).get(key.trim() + suffix) ?? '')
      }
    }
  }
  return [...found]
}

function variablesIn(texts) {
  const variables = texts.flatMap((text) => [...text.matchAll(/\{\{-?([^,{}]+)(?:,([^{}]*))?\}\}/g)])
  const valueOf = (name, format) =>
    /number|currency/.test(format) ? 1234.5 : format ? DATE : sampleText(name)
  const counts = texts.flatMap((text) =>
    [...text.matchAll(/"count":\s*\{\{(\w+)/g)].map(([, name]) => [name, 2]),
  )
  return Object.fromEntries([
    ...variables.map(([, name, format]) => [name.trim(), valueOf(name.trim(), format)]),
    ...counts,
  ])
}

/** The calls that reach each key of the default language, with the variables and tags of its text. */
export function i18nextCalls(resources, namespace, flags) {
  const texts = textsIn(resources, namespace)
  const own = texts.get(flags.default)
  const others = new Map([[namespace, own]])
  const textsOf = (name) =>
    others.get(name) ?? others.set(name, textsIn(resources, name).get(flags.default)).get(name)
  const calls = new Map()
  for (const [written, text] of own) {
    const { key, context, isPlural, ordinal } = splitKey(written, own, flags)
    const all = withReferences(text, namespace, textsOf)
    // A language that has only plural forms of a key shows that the app passes a count.
    const isCounted =
      isPlural ||
      all.some((one) => COUNT.test(one)) ||
      (!own.has(`${key}_other`) &&
        [...texts.values()].some((one) => !one.has(key) && one.get(`${key}_other`) && one.get(`${key}_one`)))
    const id = JSON.stringify([key, ordinal])
    const call = calls.get(id) ?? calls.set(id, { key, ordinal, texts: [], choices: new Map() }).get(id)
    call.texts.push(...all)
    for (const count of isCounted ? COUNTS : [undefined])
      call.choices.set(`${context} ${count}`, { context, count })
  }
  return [...calls.values()].map(({ key, ordinal, texts: all, choices }) => {
    const variables = variablesIn(all)
    delete variables.count
    const valueSets = [...choices.values()].map((choice) => ({
      ...variables,
      ...Object.fromEntries(Object.entries(choice).filter(([, value]) => value !== undefined)),
    }))
    return { namespace, key, ordinal, tags: sampleTags(all), valueSets }
  })
}
