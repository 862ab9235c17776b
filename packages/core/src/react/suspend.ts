import type { Loader } from '../loader/loader.js'

interface Attempt {
  promise: Promise<void>
  error?: unknown
}

const attemptsByLoader = new WeakMap<Loader, Map<string, Attempt>>()

// React renders a failing component several times, over several tasks, before it shows the error boundary.
// Each render must meet the same error, or it would load for ever. A later one is a retry, and asks again.
const FAILURE_LIFETIME = 1000

/** Suspends until a chain is loaded with these namespaces. A failure goes to the error boundary. */
export function suspend(languages: Loader, chain: readonly string[], namespaces: string[] = []): void {
  if (!languages.missing(chain, namespaces).length) return
  const attempts = attemptsByLoader.get(languages) ?? new Map<string, Attempt>()
  attemptsByLoader.set(languages, attempts)
  const key = `${chain} ${namespaces}`
  const forget = (): void => void attempts.delete(key)
  const attempt: Attempt = attempts.get(key) ?? {
    promise: languages.loadChain(chain, namespaces).then(forget, (error) => {
      attempt.error = error
      setTimeout(forget, FAILURE_LIFETIME)
    }),
  }
  attempts.set(key, attempt)
  throw attempt.error ?? attempt.promise
}
