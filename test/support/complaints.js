/** Redux Toolkit's checks warn when they take over 32 ms, which says only that the machine was busy. */
export const isSlowCheck = (text) => /^\w+StateInvariantMiddleware took \d+ms/.test(text)

/** A list that gathers the uncaught errors and the console's warnings and errors of a browser context's pages. */
export function complaintsIn(context) {
  const complaints = []
  context.on('weberror', (error) => complaints.push(error.error()))
  context.on('console', (message) => {
    if (/error|warn/.test(message.type()) && !isSlowCheck(message.text())) complaints.push(message.text())
  })
  return complaints
}
