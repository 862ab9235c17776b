import type { Download } from '../loader/download.js'
import type { Loader } from '../loader/loader.js'

// React renders a failing component several times, over several tasks, before it shows the error boundary.
// Each render must meet the same error, or it would load for ever. A later one is a retry, and asks again.
const FAILURE_LIFETIME = 1000

/** The first of these downloads' failures that a render must still meet. */
export function recentFailure(downloads: Download[]): Download['failure'] {
  return downloads.find(({ failure }) => failure && Date.now() - failure.at < FAILURE_LIFETIME)?.failure
}

/** Suspends until a chain is loaded with these namespaces. A failure goes to the error boundary. */
export function suspend(languages: Loader, chain: readonly string[], namespaces: string[] = []): void {
  const missing = languages.missing(chain, namespaces)
  const failure = recentFailure(missing)
  if (failure) throw failure.error
  if (missing.length) throw languages.loadChain(chain, namespaces).catch(() => {})
}
