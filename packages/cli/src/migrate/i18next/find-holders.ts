import type { Node } from 'oxc-parser'
import type { Script } from '../../app-code/edit/script.js'
import type { Receiver } from '../passing/receiver.js'
import { readProps, type Props } from '../props/read-props.js'
import { readArguments, type Origin } from './read-hook.js'
import type { Wrapper } from './read-wrapper.js'

/** The props that `withTranslation` gives, each with the name of its sites. */
export const GIVEN_PROPS = new Map([
  ['t', 't'],
  ['i18n', 'i18n'],
  ['tReady', 'ready'],
])

/** A component that has `t` among its props: from `withTranslation`, or from each component that renders it. */
export interface Holder {
  component: Node
  origin: Origin
  props: Props
}

export function findHolders(source: Script, wrappers: Wrapper[], receivers: Receiver[]): Holder[] {
  const origins = wrappers.map(({ call, component }) => ({
    ...readArguments(source, call, component),
    component,
  }))
  for (const { fn, parameter } of receivers) {
    if (!parameter) origins.push({ ...readArguments(source, undefined, fn), component: fn })
  }
  return origins.map((origin) => ({
    component: origin.component,
    origin,
    props: readProps(source, origin.component),
  }))
}
