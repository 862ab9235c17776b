'use client'

import {
  createElement,
  forwardRef,
  type ComponentPropsWithRef,
  type ComponentType,
  type ForwardRefExoticComponent,
  type JSX,
} from 'react'
import type { Intl } from '../root/lang/intl.js'
import type { RegisteredCode, RegisteredMessages } from '../root/catalog/register.js'
import { useLang } from './hooks.js'

/** The prop that `withLang` gives a component. */
export interface LangProps {
  lang: Intl<RegisteredMessages, RegisteredCode>
}

/**
 * Gives a class component the messages as its prop `lang`. A `ref` reaches the class.
 *
 * @example
 * class Title extends Component<LangProps> {
 *   render = () => <h1>{this.props.lang.welcome()}</h1>
 * }
 * export default withLang(Title)
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- React's own bound for "any component"
export function withLang<Wrapped extends ComponentType<any>>(
  Component: Wrapped,
): ForwardRefExoticComponent<
  JSX.LibraryManagedAttributes<Wrapped, Omit<ComponentPropsWithRef<Wrapped>, 'lang'>>
> {
  const WithLang = forwardRef(function WithLang(props, ref) {
    return createElement(Component, { ...props, ...(ref && { ref }), lang: useLang() })
  })
  WithLang.displayName = `withLang(${Component.displayName ?? Component.name})`
  return WithLang as never
}
