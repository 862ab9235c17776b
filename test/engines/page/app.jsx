import { Intl, LanguageMap } from '@intl-state/core'
import { formatOf } from '@intl-state/core/format'
import { icu } from '@intl-state/core/icu'
import { rich } from '@intl-state/core/react'
import { useEffect, useState } from 'react'

const en = icu({
  $: 'English',
  send: 'Send {qty} to {who}',
  left: '<b>{n}</b> left',
  due: 'Due {d, date, medium}, {d, time, short}',
  files: '{n, plural, one {# file} other {# files}}',
})
const fr = icu({ $: 'Français', send: 'À {who}, envoyer {qty}' })
const map = new LanguageMap(en, 'en').merge({ fr }).withErrorHandler(() => {})

function Values() {
  const lang = new Intl(map, 'en', { timeZone: 'America/Los_Angeles' })
  const { currency, date, dateRange, time } = formatOf(lang)
  const texts = [
    dateRange('1970-01-01', '1970-01-03'),
    dateRange(0, 1728e5),
    dateRange(0, 36e5, { timeStyle: 'short' }),
    time('2031-03-04T08:06:00Z', { hour12: false }),
    lang.due({ d: '2030-06-30T02:00:00.123456Z' }),
    lang.due({ d: '2030-06-30 02:00:00+02' }),
    lang.due({ d: '2030-06-30T02:00' }),
    `${date('2030-06-30')}|${date('2030-02-30')}|${date(null)}`,
    lang.files({ n: 12345678901234567891n }),
    currency(3, 'POINTS'),
  ]
  return <pre>{texts.join('\n')}</pre>
}

/** Rendered by Node, and hydrated by each browser. */
export function App() {
  const [code, setCode] = useState('en')
  const [n, setN] = useState(1)
  useEffect(() => void (document.title = 'Hydrated'), [])
  const lang = new Intl(map, code)
  return (
    <>
      <Values />
      <p id="send">{rich(lang.send, { qty: <input name="qty" />, who: <input name="who" /> })}</p>
      <p id="element">{rich(lang.left, { n, b: <b /> })}</p>
      <p id="function">{rich(lang.left, { n, b: (text) => <b>{text}</b> })}</p>
      <p id="jsx">
        <b>{n}</b> left
      </p>
      <button id="french" onClick={() => setCode('fr')}>
        French
      </button>
      <button id="more" onClick={() => setN(n + 1)}>
        More
      </button>
    </>
  )
}
