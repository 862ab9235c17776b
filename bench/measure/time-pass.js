// Checks one generated program's text, then prints the nanoseconds that one pass of it takes.
// Usage: node time-pass.js <program> <expected text, as JSON>
import { deepStrictEqual } from 'node:assert'
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { measure } from 'mitata'

const WARM_UP_MS = 300
const MEASURE_MS = 150
const SAMPLE_MS = 0.2

const [program, expected] = process.argv.slice(2)
const { pass, sample } = await import(pathToFileURL(program))
deepStrictEqual(sample(), JSON.parse(readFileSync(expected, 'utf8')))

// Touches all of the young heap. On a virtual machine, first touches make short calls look ten times slower.
for (let i = 0; i < 60_000; i++) globalThis.garbage = new Array(100).fill(i)

// mitata's own batches of 4,096 would take a slow library seconds, so the warm-up finds a size for them.
let size = 1
function batch() {
  for (let i = 0; i < size; i++) pass()
}

// By processor time, or on a busy machine the code would be timed before it is optimized.
const start = process.cpuUsage()
while (process.cpuUsage(start).user < WARM_UP_MS * 1000) {
  const before = performance.now()
  batch()
  size = performance.now() - before < SAMPLE_MS ? size * 2 : Math.ceil(size / 2)
}
const { p50 } = await measure(batch, { min_cpu_time: MEASURE_MS * 1e6, batch_threshold: 0, gc: false })
console.log(p50 / size)
