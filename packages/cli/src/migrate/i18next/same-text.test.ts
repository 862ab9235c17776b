import fc from 'fast-check'
import { expect, test } from 'vitest'
import { renderBoth, viewOf } from './fixtures/render-both.js'

const KEYS = ['a', 'b', 'c', 'g.d']
const FORMS = { en: ['one', 'other'], pl: ['one', 'few', 'many', 'other'] }

/** The suffixes that a key is written with, given the plural forms of its language. */
const SHAPES = [
  () => [''],
  () => [''],
  (forms) => forms.map((form) => `_${form}`),
  (forms) => ['', ...forms.map((form) => `_${form}`)],
  (forms) => ['_zero', ...forms.map((form) => `_${form}`)],
  (forms) => ['', '_male', ...forms.flatMap((form) => [`_${form}`, `_male_${form}`])],
  () => ['', '_male', '_female'],
  () => ['', '_formal'],
  () => ['', '_other'],
  () => ['', '_zero'],
  () => ['one', 'two', 'few', 'other'].map((form) => `_ordinal_${form}`),
]
const PIECES = [
  '{{name}}',
  '{{- name}}',
  '{{count}}',
  '{{user.name}}',
  '$t(word)',
  '$t(shop:word)',
  "it's #1",
  '&amp;',
  '<strong>x</strong>',
  '<0>y</0>',
]

const message = fc.record({
  shape: fc.constantFrom(...SHAPES),
  pieces: fc.array(fc.constantFrom(...PIECES), { maxLength: 2 }),
  isTranslated: fc.constantFrom(true, true, true, false),
})
const messages = fc.tuple(...KEYS.map(() => fc.option(message, { freq: 8 })))

/** Each text names its place, so that no wrong choice can give the right text. */
function catalogOf(language, namespace, written) {
  const entries = KEYS.flatMap((key, at) => {
    const { shape, pieces, isTranslated } = written[at] ?? {}
    const suffixes = shape && (isTranslated || language === 'en') ? shape(FORMS[language]) : []
    return suffixes.map((suffix) => [key + suffix, [language, namespace, key + suffix, ...pieces].join(' ')])
  })
  return { word: `${language} ${namespace} word`, ...Object.fromEntries(entries) }
}

const options = fc.oneof(
  { weight: 3, arbitrary: fc.constant({}) },
  fc.constantFrom(
    { fallbackNS: 'shop' },
    { fallbackNS: 'translation' },
    { defaultNS: 'shop' },
    { ns: ['shop'] },
    { nsSeparator: false },
    { contextSeparator: '-' },
    { interpolation: { escapeValue: true } },
    { react: { defaultTransParent: 'p' } },
    { react: { nsMode: 'fallback' } },
  ),
)

const sometimes = (...values) => fc.oneof(fc.constant(''), fc.constantFrom(...values))
const site = fc.record({
  form: fc.constantFrom('t', 't', 'i18n.t', 'data', 'Trans', 'class', 'passed'),
  hook: sometimes("'shop'", "['shop', 'translation']", "undefined, { keyPrefix: 'g' }"),
  prefix: fc.constantFrom('', '', '', 'shop:', 'translation:'),
  key: fc.constantFrom(...KEYS, 'd'),
  name: fc.constantFrom("'Ann'", "'<i> & {x}'", '7', 'false', 'undefined', 'props.flag > 1', "['x', 'y']"),
  count: fc.constantFrom('', '0', '1', '2', '5', '22', '1.5', '1000', 'undefined', "'2'"),
  extra: sometimes(
    "context: 'male'",
    'context: props.context',
    "context: 'formal'",
    'ordinal: true',
    "ns: 'shop'",
  ),
})

function viewFor({ form, hook, prefix, key, name, count, extra }) {
  const values = [`name: ${name}`, "user: { name: 'Bo' }", count && `count: ${count}`].filter(Boolean)
  const all = `{ ${[...values, extra].join(', ')} }`
  const calls = {
    'i18n.t': `i18n.t('${prefix}${key}', ${all})`,
    data: `t(props.id, ${all})`,
    Trans: `<Trans t={t} i18nKey="${prefix}${key}" values={${all}} components={[<u />]} />`,
  }
  const call = `t('${prefix}${key}', ${all})`
  const views = {
    class: `import { Component } from 'react'
import { withTranslation } from 'react-i18next'
class View extends Component {
  render() {
    const { t, flag, context } = this.props, props = { flag, context }
    return <div>{${call}}</div>
  }
}
export default withTranslation(${hook})(View)`,
    passed: `${viewOf('say(props, t)', hook)}\nconst say = (props, t) => ${call}`,
  }
  const code = views[form] ?? viewOf(calls[form] ?? call, hook)
  return { code, props: { id: key === 'a' ? 'Green tea' : 'word', context: 'female', flag: 0 } }
}

const app = fc.record({
  translation: messages,
  shop: messages,
  options,
  providedNamespace: fc.constantFrom(undefined, undefined, undefined, undefined, 'shop'),
  sites: fc.array(site, { minLength: 30, maxLength: 30 }),
})

test('each site shows what it showed under i18next, or is listed', { timeout: 180_000 }, async () => {
  let compared = 0
  const property = fc.asyncProperty(app, async ({ translation, shop, sites, ...rest }) => {
    const catalogsOf = (code) => ({
      translation: catalogOf(code, 'translation', translation),
      shop: catalogOf(code, 'shop', shop),
    })
    const resources = { en: catalogsOf('en'), pl: catalogsOf('pl') }
    const views = sites.map(viewFor)
    const { results, imported } = await renderBoth({ ...rest, resources, views })
    // `import` lists these messages, and so their sites need no line of their own.
    const lost = imported.filter(({ message }) => message.includes('untranslated too')).map(({ key }) => key)
    for (const { code, before, after, listed } of results) {
      if (listed.length || lost.some((key) => before[0].includes(` ${key}_`))) continue
      expect(after, code).toEqual(before)
      compared++
    }
  })
  await fc.assert(property, { seed: 25, numRuns: 8, endOnFailure: true })
  // Listing every site would pass too.
  expect(compared).toBeGreaterThan(40)
})
