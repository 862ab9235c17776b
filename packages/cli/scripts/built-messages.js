import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from '@intl-state/cli'
import { Intl, LanguageMap } from '@intl-state/core'
import { parse } from 'jsonc-parser'

/** Reads a folder's JSON apart from the command, so that a fault in its reader shows as a difference. */
export function jsonFiles(dir, ignored = []) {
  const paths = readdirSync(dir, { recursive: true }).filter((path) => path.endsWith('.json'))
  return paths.sort().flatMap((path) => {
    const [name, ...namespace] = path.slice(0, -'.json'.length).split(sep)
    if (!/^[a-z]{2,3}([-_]\w+)*$/i.test(name) || ignored.includes(join(dir, path))) return []
    const bytes = readFileSync(join(dir, path))
    const text = new TextDecoder({ 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]]).decode(bytes)
    const locale = new globalThis.Intl.Locale(name.replaceAll('_', '-')).baseName
    return { file: join(dir, path), locale, namespace: namespace.join('/'), json: parse(text) }
  })
}

export function leavesOf(json, path = []) {
  if (typeof json !== 'object') return [[path, `${json}`]]
  return Object.entries(json ?? {}).flatMap(([key, child]) => leavesOf(child, [...path, key]))
}

function at(tree, path) {
  return path.reduce(
    (node, key) => (typeof node === 'object' && node && key in node ? node[key] : undefined),
    tree,
  )
}

/** Builds a folder, and makes a function that gets a message if the language's own module has it. */
async function load(dir, out, defaultLanguage) {
  const { ignored } = await build({ dir, out, defaultLanguage })
  const { languages } = JSON.parse(readFileSync(join(out, 'manifest.json'), 'utf8'))
  const catalogOf = async (path) => (await import(pathToFileURL(join(out, `${path}.js`)))).default
  const byLocale = new Map()
  for (const [code, { namespaces = {} }] of Object.entries(languages)) {
    const catalog = { ...(await catalogOf(code)) }
    for (const namespace of Object.keys(namespaces))
      catalog[namespace] = await catalogOf(`${code}/${namespace}`)
    const lang = new Intl(new LanguageMap(catalog, code), code)
    byLocale.set(lang.$locale, lang)
  }
  return { ignored, find: (locale, path) => at(byLocale.get(locale), path) }
}

/**
 * Lists each valid message of an ICU folder with its built form. Those that the build leaves out (stale,
 * blank, or with an invented argument) are built again on their own, so that they are compared too.
 */
export async function builtMessages(dir, scratch, defaultLanguage, isValid) {
  const { ignored, find } = await load(dir, join(scratch, 'built'), defaultLanguage)
  const all = jsonFiles(dir, ignored).flatMap(({ locale, namespace, json }) =>
    leavesOf(json).flatMap(([path, text]) => {
      if (!namespace && path[0] === '$') return []
      const built = (keys) => find(locale, namespace ? [namespace, ...keys] : keys)
      const isDescriptor = typeof built(path.slice(0, -1)) === 'function'
      if (isDescriptor && !/^(message|defaultMessage)$/.test(path.at(-1))) return []
      const render = built(isDescriptor ? path.slice(0, -1) : path)
      return { locale, namespace, key: path.join('.'), text, render: typeof render === 'function' && render }
    }),
  )
  const messages = all.filter(({ text, locale }) => isValid(text, locale))
  const leftOut = messages.filter(({ render }) => !render)
  for (const locale of new Set(leftOut.map(({ locale }) => locale))) {
    const own = leftOut.filter((message) => message.locale === locale)
    const folder = join(scratch, locale)
    mkdirSync(folder)
    writeFileSync(join(folder, `${locale}.json`), JSON.stringify({ ...own.map(({ text }) => text) }))
    const alone = await load(folder, join(folder, 'built'), locale)
    own.forEach((message, index) => (message.render = alone.find(locale, [index])))
  }
  return { messages, invalid: all.length - messages.length, builtAlone: leftOut.length }
}
