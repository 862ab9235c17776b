import { useLang } from '@intl-state/core/react'
import { Component, Suspense, type ReactNode } from 'react'

class Boundary extends Component<{ children: ReactNode; failed: (retry: () => void) => ReactNode }> {
  override state = { hasFailed: false }

  static getDerivedStateFromError(): Boundary['state'] {
    return { hasFailed: true }
  }

  override render(): ReactNode {
    return this.state.hasFailed
      ? this.props.failed(() => this.setState({ hasFailed: false }))
      : this.props.children
  }
}

/** Stands in for children whose messages are on their way, or did not come. */
export function Loading({ children }: { children: ReactNode }): ReactNode {
  const lang = useLang()
  const failed = (retry: () => void): ReactNode => (
    <p role="alert">
      {lang.failed()} <button onClick={retry}>{lang.retry()}</button>
    </p>
  )
  return (
    <Boundary failed={failed}>
      <Suspense fallback={<p className="loading">{lang.waiting()}</p>}>{children}</Suspense>
    </Boundary>
  )
}
