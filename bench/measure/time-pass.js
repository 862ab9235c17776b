/** Runs in a page that has loaded a generated program. Gives the nanoseconds that one pass of the program takes. */
export function timePass() {
  const WARM_UP_MS = 500
  // A page's clock ticks in tenths of a millisecond.
  const SAMPLE_MS = 10
  const SAMPLES = 31
  const { pass } = window.program

  let size = 1
  function timeBatch() {
    const start = performance.now()
    for (let i = 0; i < size; i++) pass()
    return performance.now() - start
  }

  // Touches all of the young heap. On a virtual machine, first touches make short calls look ten times slower.
  for (let i = 0; i < 60_000; i++) window.garbage = new Array(100).fill(i)

  for (const start = performance.now(); performance.now() - start < WARM_UP_MS;) {
    if (timeBatch() < SAMPLE_MS) size *= 2
  }
  const times = Array.from({ length: SAMPLES }, timeBatch).sort((a, b) => a - b)
  return (times[SAMPLES >> 1] * 1e6) / size
}
