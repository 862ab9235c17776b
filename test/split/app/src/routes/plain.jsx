import { currentLang, useLang } from '@intl-state/redux'
import { createSlice } from '@reduxjs/toolkit'
import { useLayoutEffect, useState } from 'react'
import { langSlice } from '../lang-slice.js'
import { Texts } from '../texts.jsx'

const slice = createSlice({
  name: 'form',
  initialState: { labels: currentLang(langSlice).form },
  reducers: {},
})

/** It treats groups as plain objects. */
export default function Plain() {
  const lang = useLang()
  const [runs, setRuns] = useState(0)
  useLayoutEffect(() => setRuns((runs) => runs + 1), [lang.kettle, lang.kettle.state])
  const tabs = Object.freeze(lang.tabs)
  const texts = [
    `${runs} runs`,
    `${Object.keys(tabs)} ${Object.isFrozen(tabs)} ${tabs.brew()}`,
    slice.getInitialState().labels.draft(),
    ...'dry absent'.split(' ').map((code) => (code in lang.errors ? lang.errors[code]() : code)),
  ]
  return <Texts of={texts} />
}
