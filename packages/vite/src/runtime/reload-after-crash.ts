/** The part of Vite's `import.meta.hot` that this needs. */
interface Hot {
  data: { hasCrashed?: boolean }
  on(event: 'vite:beforeUpdate', listener: (payload: { updates: { path: string }[] }) => void): void
}

const RUNS_NO_COMPONENT = /virtual:intl-state|\.css\b/

/**
 * Code that calls a message before it is written throws, and React then empties the page. Nothing is left that could
 * show the edit which adds the message, so that edit reloads.
 */
export function reloadAfterCrash(hot: Hot): void {
  const { data } = hot
  // A worker has no page to reload.
  if (typeof document === 'undefined') return
  if (data.hasCrashed) return location.reload()
  if (data.hasCrashed === undefined) {
    data.hasCrashed = false
    addEventListener('error', ({ error }) => (data.hasCrashed ||= error instanceof Error))
  }
  // An edit to the app's code renders it again, and it then throws again if it still has cause.
  hot.on('vite:beforeUpdate', ({ updates }) => {
    if (updates.some(({ path }) => !RUNS_NO_COMPONENT.test(path))) data.hasCrashed = false
  })
}
