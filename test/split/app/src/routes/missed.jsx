import { findMessage } from '@intl-state/core'
import { useLang } from '@intl-state/redux'
import { Options, Texts } from '../texts.jsx'

// No analysis can follow these.
const at = (value, path) => path.match(/\w+/g).reduce((group, key) => group[key], value)
const WAYS = {
  call: (root) => <Texts of={[at(root, 'hidden/message')()]} />,
  list: (root) => <Texts of={[...at(root, 'hidden/list')].map((item) => item())} />,
  group: (root) => <Options group={at(root, 'hidden/group')} />,
  partOfGroup: (root) => <Options group={at(root, '/teas')} />,
  find: (root) => <Texts of={[findMessage(root, 'hidden/message'.replace('/', '.'))?.()]} />,
}

export default function Missed() {
  return WAYS[window.way](useLang())
}
