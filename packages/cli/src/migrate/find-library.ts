import type { App } from './app/read-app.js'
import { fromI18next } from './i18next/from-i18next.js'
import { fromReactIntl } from './react-intl/from-react-intl.js'

export const LIBRARIES = { i18next: fromI18next, 'react-intl': fromReactIntl }

export type LibraryName = keyof typeof LIBRARIES

/** The library that an app imports. An app that imports both, or neither, counts as one of i18next. */
export function findLibrary({ sources }: App): LibraryName {
  const isImported = (name: string): boolean => {
    const statement = new RegExp(`(from|require\\()\\s*['"]${name}['"]`)
    return [...sources.texts.values()].some((text) => statement.test(text))
  }
  return isImported('react-intl') && !isImported('(react-)?i18next') ? 'react-intl' : 'i18next'
}
