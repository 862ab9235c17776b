import { findMessage } from '@intl-state/core'
import { useLang } from '@intl-state/redux'
import { createSlice } from '@reduxjs/toolkit'
import { useLayoutEffect, useState } from 'react'
import { Options, Texts } from '../texts.jsx'

// No analysis can follow these.
const at = (value, path) => path.match(/\w+/g).reduce((group, key) => group[key], value)
const has = (value, key) => key in value

function Effect({ on }) {
  const [, setData] = useState()
  useLayoutEffect(() => setData({}), [on])
  return <Texts of={[on.one()]} />
}

const WAYS = {
  call: (root) => <Texts of={[at(root, 'hidden/message')()]} />,
  list: (root) => <Texts of={[...at(root, 'hidden/list')].map((item) => item())} />,
  group: (root) => <Options group={at(root, 'hidden/group')} />,
  partOfGroup: (root) => <Options group={at(root, '/teas')} />,
  mapped: (root) => (
    <Texts
      of={[
        at(root, 'hidden/list')
          .map((item) => item())
          .join(', '),
      ]}
    />
  ),
  first: (root) => <Texts of={[Object.values(at(root, 'hidden/group'))[0]()]} />,
  effect: (root) => <Effect on={at(root, 'hidden/group')} />,
  frozen: (root) => <Options group={Object.freeze(at(root, '/teas'))} />,
  frozenStandIn: (root) => <Options group={Object.freeze(at(root, 'hidden/group'))} />,
  state(root) {
    const initialState = { labels: at(root, '/teas') }
    return <Options group={createSlice({ name: 'a', initialState, reducers: {} }).getInitialState().labels} />
  },
  in: (root) => <Texts of={[has(at(root, '/teas'), 'green') ? at(root, 'teas/green')() : 'green']} />,
  inLang(root) {
    const key = 'un/used'.replace('/', '')
    return <Texts of={[has(at([root], '0'), key) ? at(root, key)() : key]} />
  },
  find: (root) => <Texts of={[findMessage(root, 'hidden/message'.replace('/', '.'))?.()]} />,
}

export default function Missed() {
  return WAYS[new URLSearchParams(location.search).get('way')](useLang())
}
