import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { reference } from '../libraries/reference.js'
import { bundle } from './bundle.js'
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
function programCode(library, setup, { calls, language, perRequest, prelude = '' }) {
  const statements = calls.map(({ key, args }, at) => {
    const call = library.call(key, args)
    return `out[${at}] = ${Object.keys(args).length ? `flatten(${call})` : call}`
  })
  return `${setup}
${prelude}
const NAMES = ['Ann', 'Bartholomew', 'Chloé', 'Дмитрий']
const LANGUAGES = ${JSON.stringify([language, 'en'])}
const out = Array.from({ length: ${calls.length} }, () => '')
const shared = open(LANGUAGES[0])
export let checksum = 0
let turn = 0
const flatten = (text) => ((checksum ^= text.charCodeAt(0)), text)
function render(lang, name) {
  ${statements.join('\n  ')}
}
export function pass() {
  turn = (turn + 1) & 3
  render(${perRequest ? 'open(LANGUAGES[turn & 1])' : 'shared'}, NAMES[turn])
}
export const sample = () => Array.from({ length: ${CHECKED_PASSES} }, () => (pass(), [...out]))`
}

async function writePrograms(name, library, catalogs, workloads) {
  const folder = workFolder(`${name}/${library.id}`)
  const setup = await library.setup(catalogs, folder)
  for (const [id, workload] of Object.entries(workloads)) {
    const code = await bundle(programCode(library, setup, workload), folder, library.bundling)
    writeFileSync(join(folder, `${id}.js`), code)
  }
  return folder
}

/**
 * Writes a program for each library and workload, and gives `trials[workload][library]`. A trial runs its
 * program in a new process and gives nanoseconds: for a request if the workload is `perRequest`, else for a
 * call. `calls` are `{ key, args }`, each argument as an expression, which may use `name` and the `prelude`.
 */
export async function callTrials(name, libraries, catalogs, workloads) {
  const trials = {}
  const referenceFolder = await writePrograms(name, reference, catalogs, workloads)
  for (const id of Object.keys(workloads)) {
    const { sample } = await import(pathToFileURL(join(referenceFolder, `${id}.js`)))
    writeFileSync(join(referenceFolder, `${id}.json`), JSON.stringify(sample()))
    trials[id] = {}
  }
  for (const library of libraries) {
    const folder = await writePrograms(name, library, catalogs, workloads)
    for (const [id, { calls, perRequest }] of Object.entries(workloads)) {
      const files = [join(folder, `${id}.js`), join(referenceFolder, `${id}.json`)]
      const command = [...V8_FLAGS, join(import.meta.dirname, 'time-pass.js'), ...files]
      trials[id][library.id] = () =>
        Number(execFileSync(process.execPath, command, { stdio: 'pipe' })) / (perRequest ? 1 : calls.length)
    }
  }
  return trials
}
