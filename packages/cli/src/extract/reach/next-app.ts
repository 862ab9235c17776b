import type { Sources } from '../../app-code/sources.js'
import { relativePath } from '../../build/declaration-file.js'
import type { ModuleFinder } from './module-finder.js'

const USE_CLIENT =
  /^(\s|\/\/.*[\r\n]|\/\*([^*]|\*(?!\/))*\*\/|['"]use (?!client)[\w ]+['"];?)*['"]use client['"]/
const GET_LANG = /export (async function|const) getLang\b/
const ROUTE_FILE =
  /^app\/(.*\/)?(page|layout|template|default|loading|error|not-found|forbidden|unauthorized)\.\w+$/
/** Next gives these no root parameters, and renders no provider around them. */
const HANDLER = /^pages\/api\/|^app\/(.*\/)?(route|(apple-)?icon|(opengraph|twitter)-image)\.\w+$/

/** Whether Next renders this page outside the layout that has the language. */
function isOutsideLayout(place: string): boolean {
  return (
    /^(pages\/_document|app\/global-)/.test(place) || (ROUTE_FILE.test(place) && !place.includes('/[lang]/'))
  )
}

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
  const filesAt = (test: (place: string) => boolean): string[] => files.filter((file) => test(placeOf(file)))
  const clientRoots = new Set([
    ...files.filter((file) => USE_CLIENT.test(texts.get(file)!)),
    ...filesAt((place) => place.startsWith('pages/') && !HANDLER.test(place)),
  ])
  const routes = filesAt((place) => ROUTE_FILE.test(place))
  const client = modules.reachedFrom(clientRoots)
  const server = modules.reachedFrom(
    routes.filter((file) => !clientRoots.has(file)),
    clientRoots,
  )
  const outside = modules.reachedFrom(filesAt(isOutsideLayout))
  const handled = modules.reachedFrom(filesAt((place) => HANDLER.test(place)))

  return {
    getLang: files.find((file) => GET_LANG.test(texts.get(file)!)),
    sideOf(file) {
      if (outside.has(file)) return 'nowhere'
      if (client.has(file)) return server.has(file) ? 'both' : 'client'
      if (handled.has(file) && !server.has(file)) return 'nowhere'
      return routes.length ? 'server' : 'client'
    },
  }
}
