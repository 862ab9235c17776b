import type { Sources } from '../../app-code/sources.js'
import { relativePath } from '../../build/declaration-file.js'
import type { ModuleFinder } from './module-finder.js'

const USE_CLIENT =
  /^(\s|\/\/.*[\r\n]|\/\*([^*]|\*(?!\/))*\*\/|['"]use (?!client)[\w ]+['"];?)*['"]use client['"]/
const TYPE_IMPORT = /\b(import|export) type [^'";=]*['"][^'"]*['"]/g
const IMPORT = /\b(?:from|import|require)[\s(]*['"]([^'"\n]+)['"]/g
const GET_LANG = /export (async function|const) getLang\b/
const ROUTE_FILE =
  /^app\/(.*\/)?(page|layout|template|default|loading|error|not-found|forbidden|unauthorized)\.\w+$/
/** Next renders these outside the layout that has the provider, and gives them no root parameters. */
const OUTSIDE_LAYOUT =
  /^pages\/(_document|api\/)|^app\/(.*\/)?(route|global-[\w-]+|(apple-)?icon|(opengraph|twitter)-image)\.\w+$/

/** Where a file's components render. `nowhere` is for a file that has no language. */
export type Side = 'client' | 'server' | 'both' | 'nowhere'

export interface NextApp {
  /** The file that exports `getLang`. */
  getLang: string | undefined
  sideOf(file: string): Side
}

/** A file with no `'use client'` renders wherever the files that import it do. */
export function readNextApp({ root, texts }: Sources, modules: ModuleFinder): NextApp {
  const files = [...texts.keys()]
  const placeOf = (file: string): string => relativePath(root, file).replace(/^src\//, '')
  const clientRoots = new Set(
    files.filter((file) => USE_CLIENT.test(texts.get(file)!) || placeOf(file).startsWith('pages/')),
  )

  function reachedFrom(roots: Iterable<string>, stops: Set<string>): Set<string> {
    const reached = new Set(roots)
    for (const file of reached) {
      const imports = [...texts.get(file)!.replace(TYPE_IMPORT, '').matchAll(IMPORT)]
      for (const other of imports.flatMap(([, path]) => modules.find(path!, file))) {
        if (!stops.has(other)) reached.add(other)
      }
    }
    return reached
  }
  const routes = files.filter((file) => ROUTE_FILE.test(placeOf(file)))
  const client = reachedFrom(clientRoots, new Set())
  const server = reachedFrom(
    routes.filter((file) => !clientRoots.has(file)),
    clientRoots,
  )

  return {
    getLang: files.find((file) => GET_LANG.test(texts.get(file)!)),
    sideOf(file) {
      const place = placeOf(file)
      if (OUTSIDE_LAYOUT.test(place) || (ROUTE_FILE.test(place) && !place.includes('/[lang]/')))
        return 'nowhere'
      if (client.has(file)) return server.has(file) ? 'both' : 'client'
      return routes.length ? 'server' : 'client'
    },
  }
}
