import { readSnapshot, savedInCookie, type SavedPreference } from '@intl-state/core/detect'
import { PAGE_ID, routeOf, type Page } from './page.js'

export function readPage(): Page {
  return readSnapshot<Page>(PAGE_ID)
}

export function browserTimeZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone
}

/** Keeps the choice in a cookie, which the server reads on the next visit. */
export function savedChoice(): SavedPreference {
  const cookie = savedInCookie()
  return {
    ...cookie,
    save(preferences) {
      cookie.save(preferences)
      // A language in the address would win over the cookie at the next reload.
      history.replaceState(null, '', routeOf(location.pathname))
    },
  }
}

/** For a page that could not get its messages: the server's HTML stays, and the select box sends its form. */
export function workWithoutReact(): void {
  const select = document.querySelector('select')
  select?.addEventListener('change', () => select.form?.submit())
}
