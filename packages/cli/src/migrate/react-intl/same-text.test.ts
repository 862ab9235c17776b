import fc from 'fast-check'
import { expect, test } from 'vitest'
import { renderBoth } from './fixtures/render-both.js'

const IDS = ['a', 'b', 'c.d', 'e-f', 'g', 'h']
const PIECES = [
  '{name}',
  '{n}',
  '{n, number}',
  '{n, plural, =0 {none} one {# file} few {# few} other {# files}}',
  '{kind, select, cat {Cat} other {Pet}}',
  '{day, date, long}',
  '<b>bold {name}</b>',
  "it's '{quoted}' &amp;",
  "o''clock",
]
const VALUES = {
  name: ["'Ann'", 'props.name', 'props.icon', '<i>Ann</i>', 'null', '0', 'true', "['x', 'y']"],
  n: ['0', '1', '1200', 'props.count', '2.5', 'null'],
  kind: ["'cat'", 'props.name'],
  day: ['props.day', 'new Date(864e5)', "'2030-06-30'"],
  b: ['(chunks) => <b>{chunks}</b>', '(...chunks) => <u>{chunks}</u>', '(chunks) => <b>{chunks.length}</b>'],
}
const PROPS = { name: 'Bo', count: 3, day: new Date(1e12), icon: 'star', digits: 1234.5 }

const message = fc.record({
  pieces: fc.uniqueArray(fc.constantFrom(...PIECES), { maxLength: 2 }),
  isInCatalog: fc.boolean(),
  translation: fc.constantFrom('whole', 'whole', 'absent', 'empty'),
})
const valueOf = ([name, written]) => [name, fc.option(fc.constantFrom(written[0], ...written), { freq: 10 })]
const site = fc.record({
  at: fc.nat(IDS.length - 1),
  descriptor: fc.constantFrom('inline', 'imported', 'picked'),
  form: fc.constantFrom('element', 'call'),
  holder: fc.constantFrom('hook', 'injected', 'class'),
  hasValues: fc.constantFrom(true, true, true, false),
  values: fc.record(Object.fromEntries(Object.entries(VALUES).map(valueOf))),
})
const format = fc.constantFrom(
  '<FormattedNumber value={props.digits} />',
  '<FormattedNumber value={props.digits} style="currency" currency="EUR" />',
  'intl.formatNumber(0.25, { style: "percent" })',
  '<FormattedDate value={props.day} />',
  '<FormattedDate value="2030-06-30" month="long" day="numeric" timeZone="Pacific/Honolulu" />',
  '<FormattedTime value={props.day} />',
  '<FormattedTime value={0} hour12={false} timeZone="UTC" />',
  'intl.formatTime(props.day, { dateStyle: "short" })',
  'intl.formatDate(props.day, { weekday: "long" })',
  '<FormattedList value={["a", "b", "c"]} type="disjunction" />',
  'intl.formatList([props.name, "Cy"])',
  '<FormattedRelativeTime value={-1} unit="day" numeric="auto" />',
  'intl.formatRelativeTime(props.count)',
)

const textOf = (language, id, { pieces }) => [language, id, ...pieces].join(' ')
const descriptorOf = (messages, at) =>
  `{ id: '${IDS[at]}', defaultMessage: ${JSON.stringify(textOf('en', IDS[at], messages[at]))} }`

function expressionOf({ at, descriptor, form, hasValues, values }, messages) {
  // Which values a message takes cannot be checked where its id is known only at run time.
  const given = Object.entries(values).map(([name, value]) => [
    name,
    descriptor === 'picked' ? VALUES[name][0] : value,
  ])
  const object = `{ ${given.flatMap(([name, value]) => (value ? `${name}: ${value}` : [])).join(', ')} }`
  const written = {
    inline: descriptorOf(messages, at),
    imported: `messages.m${at}`,
    picked: `messages['m' + ${at}]`,
  }[descriptor]
  if (!hasValues && descriptor !== 'picked')
    return form === 'call' ? `intl.formatMessage(${written})` : `<FormattedMessage {...${written}} />`
  return form === 'call'
    ? `intl.formatMessage(${written}, ${object})`
    : `<FormattedMessage {...${written}} values={${object}} />`
}

function viewOf(expression, holder) {
  const body = `return <div>{${expression}}</div>`
  const component = {
    hook: `export default function View(props) {\n const intl = useIntl()\n ${body}\n}`,
    injected: `function View({ intl, name, count, day, icon, digits }) {\n ${body.replaceAll('props.', '')}\n}\nexport default injectIntl(View)`,
    class: `class View extends Component {\n render() {\n const { intl } = this.props\n ${body.replaceAll('props.', 'this.props.')}\n }\n}\nexport default injectIntl(View)`,
  }[holder]
  return `import { Component } from 'react'
import { FormattedDate, FormattedList, FormattedMessage, FormattedNumber, FormattedRelativeTime, FormattedTime, useIntl } from 'react-intl'
import { injectIntl } from 'react-intl'
import messages from './messages.js'
${component}`
}

const app = fc.record({
  messages: fc.tuple(...IDS.map(() => message)),
  sites: fc.array(site, { minLength: 30, maxLength: 30 }),
  formats: fc.array(format, { minLength: 8, maxLength: 8 }),
  provided: fc.constantFrom({}, { textComponent: 'span' }),
})

test('each site shows what react-intl showed, or is listed', { timeout: 120_000 }, async () => {
  const counts = { converted: 0, listed: 0 }
  const isSameOrListed = async ({ messages, sites, formats, provided }) => {
    const entries = (language, isKept) =>
      IDS.flatMap((id, at) => (isKept(messages[at]) ? [[id, textOf(language, id, messages[at])]] : []))
    const empty = IDS.filter((_, at) => messages[at].translation === 'empty').map((id) => [id, ''])
    const catalogs = {
      en: Object.fromEntries(entries('en', ({ isInCatalog }) => isInCatalog)),
      pl: Object.fromEntries([...entries('pl', ({ translation }) => translation === 'whole'), ...empty]),
    }
    const views = [
      ...sites.map((one) => viewOf(expressionOf(one, messages), one.holder)),
      ...formats.map((one) => viewOf(one, 'hook')),
    ]
    const sources = {
      'messages.js': `import { defineMessages } from 'react-intl'
export default defineMessages({ ${IDS.map((_, at) => `m${at}: ${descriptorOf(messages, at)}`).join(', ')} })`,
      ...Object.fromEntries(views.map((code, at) => [`view-${at}.jsx`, code])),
    }
    const { results } = await renderBoth({ sources, catalogs, props: PROPS, provided })
    for (const { code, before, after, listed } of results) {
      // A site that is listed stays on react-intl, and so shows the same too.
      expect(after, code).toEqual(before)
      expect(
        code.includes('react-intl') &&
          /[fF]ormat(ted)?[A-Z]\w+[( ]/.test(code.replace(/^import.*|formatOf/gm, '')),
        code,
      ).toBe(listed.length > 0)
      counts[listed.length ? 'listed' : 'converted']++
    }
  }
  await fc.assert(fc.asyncProperty(app, isSameOrListed), { seed: 25, numRuns: 6, endOnFailure: true })
  expect(counts.listed).toBeGreaterThan(0)
  expect(counts.converted).toBeGreaterThan(counts.listed * 2)
})
