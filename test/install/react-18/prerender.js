import { PassThrough } from 'node:stream'
import { renderToPipeableStream } from 'react-dom/server'

/** Stands in for `react-dom/static`, which the contract uses and React 18 lacks. */
export function prerenderToNodeStream(element) {
  return new Promise((resolve, reject) => {
    const { pipe } = renderToPipeableStream(element, {
      onAllReady: () => resolve({ prelude: pipe(new PassThrough()) }),
      onError: reject,
    })
  })
}
