import { deepStrictEqual } from 'node:assert'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { launchChromium } from '../../test/support/chromium.js'
import { reference } from '../libraries/reference.js'
import { bundle } from './bundle.js'
import { timePass } from './time-pass.js'
import { workFolder } from './work-folder.js'

const CHECKED_PASSES = 12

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
  writeFileSync(
    file,
    await bundle(code, folder, { ...library.bundling, format: 'iife', globalName: 'program' }),
  )
  return file
}

/** Opens a program in a new Chromium. Gives a sample of its text, and the result of `measure`. */
async function runInChromium(program, measure = () => {}) {
  const browser = await launchChromium()
  try {
    const page = await browser.newPage()
    await page.addScriptTag({ path: program })
    return {
      sample: await page.evaluate(() => window.program.sample()),
      result: await page.evaluate(measure),
    }
  } finally {
    await browser.close()
  }
}

/**
 * Writes a program for each library. Its trial runs the program in Chromium, and gives a call's nanoseconds.
 * The workload's `calls` are `{ key, args }`, each argument as an expression, which may use `name`.
 */
export async function callTrials(name, libraries, catalogs, workload) {
  const expected = await runInChromium(await writeProgram(name, reference, catalogs, workload))
  const trials = {}
  for (const library of libraries) {
    const program = await writeProgram(name, library, catalogs, workload)
    trials[library.id] = async () => {
      const { sample, result } = await runInChromium(program, timePass)
      deepStrictEqual(sample, expected.sample)
      return result / workload.calls.length
    }
  }
  return trials
}
