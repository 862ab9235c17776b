import { basename } from 'node:path'
import { invalidFile } from '../catalog-error.js'
import type { Problem } from '../problem.js'
import type { Catalog } from '../catalogs/read-catalogs.js'
import { mapTree, type Group } from '../catalogs/tree.js'
import { leftOut, review } from './findings.js'
import { isChrome } from './unwrap-messages.js'

export const DEFAULT_NAMESPACE = 'translation'

function lost({ file, code: language }: Catalog, key: string, why: string): Problem {
  return { ...leftOut(why, 'If it is a message, write it by hand.'), file, language, key }
}

/** Adds one file's part of a namespace to another's, as `addResourceBundle` does: the later text wins. */
function addTo(group: Group, part: Group, onLost: (key: string) => void): void {
  for (const [key, node] of part.children) {
    const earlier = group.children.get(key)
    if (earlier?.kind === 'group' && node.kind === 'group') {
      addTo(earlier, node, (inner) => onLost(`${key}.${inner}`))
      continue
    }
    if (earlier && (earlier.kind === 'group' || node.kind === 'group' || earlier.text !== node.text))
      onLost(key)
    group.children.set(key, node)
  }
}

/** Splits files of the form `{ translation: {…}, inbox: {…} }`, which hold a language's namespaces. */
function unbundle(catalogs: Catalog[], problems: Problem[]): Catalog[] {
  const parts = new Map<string, Catalog>()
  const defaultCode = catalogs[0]!.code
  for (const catalog of catalogs) {
    problems.push(...catalog.problems)
    for (const [namespace, node] of catalog.tree.children) {
      if (node.kind === 'none' || (node.kind === 'group' && !node.children.size)) continue
      if (
        node.kind !== 'group' ||
        (catalog.code !== defaultCode && !parts.has(`${defaultCode}/${namespace}`))
      ) {
        problems.push(lost(catalog, namespace, 'It is no namespace of the default language.'))
        continue
      }
      const tree = mapTree(node, (message) => ({ ...message, file: message.file ?? catalog.file }))
      const earlier = parts.get(`${catalog.code}/${namespace}`)
      const why = `${catalog.file} has another text for it.`
      if (earlier) addTo(earlier.tree, tree, (key) => problems.push(lost(earlier, key, why)))
      else parts.set(`${catalog.code}/${namespace}`, { ...catalog, namespace, tree, problems: [] })
    }
  }
  return [...parts.values()]
}

/** In JSON, a group "translation" beside others is more often only a group, unless the user names it. */
function isBundle({ tree, namespace, isJson }: Catalog, own: string | undefined): boolean {
  const name = own ?? DEFAULT_NAMESPACE
  const isAllGroups = [...tree.children.values()].every(({ kind }) => kind === 'group')
  if (!isAllGroups || !tree.children.has(name) || namespace === name) return false
  return !isJson || (!namespace && (!!own || tree.children.size === 1))
}

/** Gives each catalog the namespace that it will have. i18next's default one, `own`, becomes `''`. */
export function nameNamespaces(read: Catalog[], own: string | undefined, problems: Problem[]): Catalog[] {
  const name = own ?? DEFAULT_NAMESPACE
  const inDefault = (all: Catalog[]): Catalog[] => all.filter(({ code }) => code === read[0]!.code)
  const bundle = inDefault(read).find((catalog) => isBundle(catalog, own))
  if (bundle) {
    const message = `It has a group "${name}", so each group is read as a namespace.`
    problems.push({ ...review(message, 'Check the files that are written.'), file: bundle.file })
  }
  const catalogs = bundle ? unbundle(read, problems) : read

  const models = inDefault(catalogs)
  if (own && !models.some(({ namespace }) => !namespace || namespace === own)) {
    const fix = `Give --namespace one of: ${models.map(({ namespace }) => namespace).join(', ')}.`
    throw invalidFile(models[0]!.file, `The default language has no namespace "${own}".`, fix)
  }
  // The rest of a lone file's name, as in `lang-en.json` or Chrome's `en/messages.json`, is no namespace.
  const [{ file, namespace: rest }] = models as [Catalog]
  const isLone =
    models.length === 1 && (isChrome(models[0]!) || /[-_.].*\./.test(basename(file).replace(rest, 'x')))
  const seen = new Map<string, string>()
  return catalogs.map((catalog) => {
    const namespace =
      catalog.namespace === name || (isLone && catalog.namespace === rest) ? '' : catalog.namespace
    const rival = seen.get(`${catalog.code}/${namespace}`)
    if (rival) throw invalidFile(catalog.file, `${rival} is the same catalog.`, 'Keep one of the two.')
    seen.set(`${catalog.code}/${namespace}`, catalog.file)
    return { ...catalog, namespace }
  })
}
