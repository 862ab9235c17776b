import { useLanguages } from '@intl-state/core/react'
import type { ReactElement } from 'react'
import { Link, useLocation, useParams, type LinkProps } from 'react-router'

/** A link to a path such as `/shop`, in the language of the current address. */
export function LangLink({ to, ...props }: LinkProps & { to: `/${string}` }): ReactElement {
  const { code } = useParams()
  return <Link to={`/${code}${to === '/' ? '' : to}`} {...props} />
}

/** A link to the current page in each language. */
export function LanguageLinks(): ReactElement[] {
  const { pathname, search, hash, state } = useLocation()
  return useLanguages().map(({ code, name, locale }) => (
    <Link
      key={code}
      to={{ pathname: pathname.replace(/^\/[^/]*/, `/${code}`), search, hash }}
      state={state}
      lang={locale}
      hrefLang={locale}
    >
      {name}
    </Link>
  ))
}
