import { useLang, useLangStatus, useUpdatePreference } from '@intl-state/core/react'
import type { ReactNode } from 'react'
import type { Route } from '../page.js'

/** A real form around the select box, so that it works with JavaScript off. */
export function LanguageForm({ route, children }: { route: Route; children: ReactNode }): ReactNode {
  const { picker } = useLang()
  return (
    <form method="post" action={route} autoComplete="off">
      <label htmlFor="lang-select">{picker.label()}</label>
      {children}
      <noscript>
        <button>{picker.apply()}</button>
      </noscript>
    </form>
  )
}

/** Says, in the old language, that the new one is on its way or did not come, and when to reload. */
export function LanguageStatus(): ReactNode {
  const lang = useLang()
  const { status, pendingLanguage, outdated } = useLangStatus()
  const updatePreference = useUpdatePreference()
  const code = pendingLanguage ?? ''
  const name = lang.$languageMap.messages(code).$

  return (
    <div id="lang-status" role="status">
      {status === 'loading' && <p className="notice loading">{lang.picker.loading(name)}</p>}
      {status === 'error' && (
        <p className="notice error">
          {lang.picker.failed(name)} <button onClick={() => updatePreference(code)}>{lang.retry()}</button>
        </p>
      )}
      {status === 'ready' && outdated && (
        <p className="notice">
          {lang.outdated()} <button onClick={() => location.reload()}>{lang.reload()}</button>
        </p>
      )}
    </div>
  )
}
