'use client'

import { createElement, useMemo, type ReactElement } from 'react'
import type { AnyIntl } from '../root/intl.js'
import { IntlError } from '../root/intl-error.js'
import { READY } from '../store/lang-status.js'
import type { External, LangSource } from './lang-source.js'
import { SourceProvider, type ProviderProps } from './source-provider.js'

function constant<T>(value: T): External<T> {
  return [() => () => {}, () => value, () => value]
}

function fixedSource(lang: AnyIntl): LangSource {
  return {
    lang: constant(lang),
    status: constant(READY),
    updatePreference() {
      throw new IntlError(
        'FIXED_LANGUAGE',
        'This <LangProvider> has a fixed language. Pass it another `lang`, or use the MobX or Redux one.',
      )
    },
  }
}

/**
 * Gives the hooks one fixed `Intl`, in an app with no state library.
 *
 * @example
 * <LangProvider lang={new Intl(languageMap, ['fr'])}><App /></LangProvider>
 */
export function LangProvider({
  lang,
  ...props
}: ProviderProps & { lang: Pick<AnyIntl, '$locale' | '$dir'> }): ReactElement {
  const source = useMemo(() => fixedSource(lang as AnyIntl), [lang])
  return createElement(SourceProvider, { ...props, source })
}
