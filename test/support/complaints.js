/** Redux Toolkit's checks warn when they take over 32 ms, which says only that the machine was busy. */
export const isSlowCheck = (text) => /^\w+StateInvariantMiddleware took \d+ms/.test(text)

/** Whether a line of a browser's console should fail a test. */
export const isComplaint = (message) => /error|warn/.test(message.type()) && !isSlowCheck(message.text())
