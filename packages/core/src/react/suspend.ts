import type { Loader } from '../loader/loader.js'

interface Attempt {
  promise: Promise<void>
  error?: unknown
}

const attemptsByLoader = new WeakMap<Loader, Map<string, Attempt>>()

/** How long a failure that React never asks for is kept, in milliseconds. */
const UNCLAIMED = 5000

/** Suspends until a chain is loaded with these namespaces. A failure goes to the error boundary. */
export function suspend(languages: Loader, chain: readonly string[], namespaces: string[] = []): void {
  if (!languages.missing(chain, namespaces).length) return
  const attempts = attemptsByLoader.get(languages) ?? new Map<string, Attempt>()
  attemptsByLoader.set(languages, attempts)
  const key = `${chain} ${namespaces}`
  const attempt: Attempt = attempts.get(key) ?? {
    promise: languages.loadChain(chain, namespaces).then(
      () => void attempts.delete(key),
      (error) => {
        attempt.error = error
        forgetIn(UNCLAIMED)
      },
    ),
  }
  const forgetIn = (delay: number): unknown =>
    setTimeout(() => attempts.get(key) === attempt && attempts.delete(key), delay)
  attempts.set(key, attempt)
  if (!attempt.error) throw attempt.promise
  // React renders again at once before it gives up, and must meet the same error or it would load for
  // ever. A later render, such as a boundary's retry, makes a new request.
  forgetIn(0)
  throw attempt.error
}
