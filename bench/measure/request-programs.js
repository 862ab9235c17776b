import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { mapValues } from '../catalogs/catalog-code.js'
import { callsOf } from '../catalogs/calls-of.js'
import { pageKeys } from '../catalogs/traffic-catalogs.js'
import { visitors } from '../catalogs/visitors.js'
import { reference } from '../libraries/reference.js'
import { bundle } from './bundle.js'
import { workFolder } from './work-folder.js'

const PAGES = Array.from({ length: 10 }, (_, at) => pageKeys(at))
const CHECKED_REQUESTS = 60
const FOR_NODE = { platform: 'node', mainFields: ['module', 'main'] }

/** One call site for each message of each page, as in an app. */
function programCode(library, setup, catalogs) {
  const pages = PAGES.map((keys) => {
    const calls = callsOf(Object.fromEntries(keys.map((key) => [key, catalogs.en[key]])))
    const texts = calls.map(({ key, args }) => {
      const values = mapValues(args, (_, name) => name)
      const call = (library.serverCall ?? library.call)(key, values)
      return Object.keys(args).length ? `flatten(${call})` : call
    })
    return `(lang, name, count, day) => [\n${texts.join(',\n')}]`
  })
  return `${setup}
const NAMES = ['Ann', 'Bartholomew', 'Chloé', 'Дмитрий']
const PAGES = [${pages}]
export let checksum = 0
const flatten = (text) => ((checksum ^= text.charCodeAt(0)), text)
export const respond = (visitor, turn) =>
  PAGES[turn % PAGES.length](open(visitor), NAMES[turn & 3], turn % 97, 1.9e12 + (turn % 1009) * 6.3e7)`
}

async function writeProgram(library, catalogs) {
  const folder = workFolder(`traffic/${library.id}`)
  const file = join(folder, 'server.js')
  const setup = await library.server(catalogs, folder, [...new Set(PAGES.flat())])
  writeFileSync(
    file,
    await bundle(programCode(library, setup, catalogs), folder, { ...FOR_NODE, ...library.bundling }),
  )
  return file
}

/** The files of the right text: for a library that follows a visitor's chain, and for one that does not. */
async function writeExpected(catalogs) {
  const { respond } = await import(pathToFileURL(await writeProgram(reference, catalogs)))
  const textFor = (languages) => {
    const nextVisitor = visitors()
    return Array.from({ length: CHECKED_REQUESTS }, (_, turn) => {
      const { preferences, timeZone } = nextVisitor()
      return respond({ preferences: preferences.slice(0, languages), timeZone }, turn)
    })
  }
  const folder = workFolder('traffic/expected', { 'chain.json': textFor(2), 'first.json': textFor(1) })
  return ({ followsChain }) => join(folder, followsChain ? 'chain.json' : 'first.json')
}

/** Writes a server for each library. Gives, by id, its file and the file of the text that it must answer. */
export async function requestPrograms(libraries, catalogs) {
  const expectedOf = await writeExpected(catalogs)
  const programs = {}
  for (const library of libraries) {
    programs[library.id] = [await writeProgram(library, catalogs), expectedOf(library)]
  }
  return programs
}
