/** The part of Vite's `import.meta.hot` that this needs. */
interface Hot {
  data: { hasCrashed?: boolean }
  on(event: 'vite:beforeUpdate', listener: (payload: { updates: { path: string }[] }) => void): void
}

const RUNS_NO_COMPONENT = /virtual:intl-state|\.css\b/

/** Whether this is what an engine throws when code calls a message, or reads from a group, that is not there. */
function isMissingMessage(error: unknown): boolean {
  return error instanceof TypeError && /not a function|undefined/.test(error.message)
}

/** Calls `onCrash` whenever the page may have lost its content to an error. */
function watchForCrashes(onCrash: () => void): void {
  addEventListener('error', ({ error }) => error instanceof Error && onCrash())

  // An error boundary, such as React Router's error page, keeps an error from the window. React then only logs it.
  const log = console.error
  console.error = (...args) => {
    if (args.some(isMissingMessage)) onCrash()
    log(...args)
  }

  // If the server's render threw, the page is an error page from the start.
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  if (navigation && navigation.responseStatus >= 500) onCrash()
}

/**
 * Code that calls a message before it is written throws, and React then empties the page or shows an error page.
 * Nothing is left that could show the edit which adds the message, so that edit reloads the page.
 */
export function reloadAfterCrash(hot: Hot): void {
  const { data } = hot
  // A worker has no page to reload.
  if (typeof document === 'undefined') return
  if (data.hasCrashed) return location.reload()
  if (data.hasCrashed === undefined) {
    data.hasCrashed = false
    watchForCrashes(() => (data.hasCrashed = true))
  }
  // An edit to the app's code renders it again, and it then throws again if it still has cause.
  hot.on('vite:beforeUpdate', ({ updates }) => {
    if (updates.some(({ path }) => !RUNS_NO_COMPONENT.test(path))) data.hasCrashed = false
  })
}
