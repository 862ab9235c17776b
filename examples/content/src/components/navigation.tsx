import { useLang } from '@intl-state/core/react'
import { useEffect, useState, type MouseEvent, type ReactNode } from 'react'
import { routeOf, type Route } from '../page.js'

type Navigate = (route: Route) => void

export function useRoute(first: Route): [Route, Navigate] {
  const [route, setRoute] = useState(first)
  useEffect(() => {
    const follow = (): void => setRoute(routeOf(location.pathname))
    addEventListener('popstate', follow)
    return () => removeEventListener('popstate', follow)
  }, [])

  function navigate(next: Route): void {
    // A language that the address names stays in it.
    const prefix = location.pathname.replace(/(\/about)?\/?$/, '')
    if (next !== route) history.pushState(null, '', prefix + next + location.search)
    setRoute(next)
  }
  return [route, navigate]
}

export function Navigation({ route, navigate }: { route: Route; navigate: Navigate }): ReactNode {
  const { nav } = useLang()
  function link(target: Route, text: string): ReactNode {
    function follow(event: MouseEvent): void {
      if (event.metaKey || event.ctrlKey || event.shiftKey) return
      event.preventDefault()
      navigate(target)
    }
    return (
      <a href={target} aria-current={target === route ? 'page' : undefined} onClick={follow}>
        {text}
      </a>
    )
  }
  return (
    <nav>
      <b translate="no">intl-state</b>
      {link('/', nav.demo())}
      {link('/about', nav.about())}
    </nav>
  )
}
