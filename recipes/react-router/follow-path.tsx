import { useLang, useLangStatus, useUpdatePreference } from '@intl-state/core/react'
import { useEffect, type ReactElement, type ReactNode } from 'react'
import { Navigate, useLocation, useParams } from 'react-router'

export function FollowPath({ children }: { children: ReactNode }): ReactElement {
  const lang = useLang()
  const { status, pendingLanguage } = useLangStatus()
  const updatePreference = useUpdatePreference()
  const { pathname, search, hash, state } = useLocation()
  const { code = '' } = useParams()
  const isOffered = lang.$languageMap.contains(code)

  useEffect(() => {
    if (isOffered) void updatePreference(code)
  }, [code, isOffered, updatePreference])

  if (!isOffered) {
    const chosen = pendingLanguage ?? lang.$preferences[0] ?? lang.$languageMap.default
    const rest = pathname === '/' ? '' : pathname
    return <Navigate replace to={{ pathname: `/${chosen}${rest}`, search, hash }} state={state} />
  }
  return (
    <>
      {status === 'error' && <button onClick={() => updatePreference(code)}>{lang.retry()}</button>}
      {children}
    </>
  )
}
