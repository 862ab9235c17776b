import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { reference } from '../libraries/reference.js'
import { bundle } from './bundle.js'
import { runScript } from './run-script.js'
import { workFolder } from './work-folder.js'

const CHECKED_PASSES = 12
// Neither the optimizer nor the young heap may still be catching up in the middle of the timing. Nor may
// marking be under way: work that allocates nothing never ends it, and every store is then several times slower.
const V8_FLAGS = [
  '--no-incremental-marking',
  '--no-concurrent-recompilation',
  '--min-semi-space-size=16',
  '--max-semi-space-size=16',
]

/** One call site for each message, as in an app. Every result is stored, and built text is flattened. */
function programCode(library, setup, { calls, language }) {
  const statements = calls.map(({ key, args }, at) => {
    const call = library.call(key, args)
    return `out[${at}] = ${Object.keys(args).length ? `flatten(${call})` : call}`
  })
  return `${setup}
const NAMES = ['Ann', 'Bartholomew', 'Chloé', 'Дмитрий']
const out = Array.from({ length: ${calls.length} }, () => '')
const shared = open(${JSON.stringify(language)})
export let checksum = 0
let turn = 0
const flatten = (text) => ((checksum ^= text.charCodeAt(0)), text)
function render(lang, name) {
  ${statements.join('\n  ')}
}
export function pass() {
  turn = (turn + 1) & 3
  render(shared, NAMES[turn])
}
export const sample = () => Array.from({ length: ${CHECKED_PASSES} }, () => (pass(), [...out]))`
}

async function writeProgram(name, library, catalogs, workload) {
  const folder = workFolder(`${name}/${library.id}`)
  const code = programCode(library, await library.setup(catalogs, folder), workload)
  const file = join(folder, 'calls.js')
  writeFileSync(file, await bundle(code, folder, library.bundling))
  return file
}

/**
 * Writes a program for each library. Its trial runs it in a new process, and gives a call's nanoseconds.
 * The workload's `calls` are `{ key, args }`, each argument as an expression, which may use `name`.
 */
export async function callTrials(name, libraries, catalogs, workload) {
  const { sample } = await import(pathToFileURL(await writeProgram(name, reference, catalogs, workload)))
  const expected = join(workFolder(`${name}/expected`, { 'text.json': sample() }), 'text.json')
  const trials = {}
  for (const library of libraries) {
    const program = await writeProgram(name, library, catalogs, workload)
    trials[library.id] = () =>
      runScript('time-pass.js', [program, expected], V8_FLAGS) / workload.calls.length
  }
  return trials
}
