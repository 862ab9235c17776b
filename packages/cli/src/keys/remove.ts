import { indexKeys, type KeyIndex } from '../app-code/key-index.js'
import { unusedKeys } from '../app-code/unused-keys.js'
import { CatalogError } from '../catalog-error.js'
import { nodeAt, type Group } from '../catalogs/tree.js'
import { readProject } from '../check/read-project.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import type { Problem } from '../problem.js'
import { sourcesOf, type Source } from '../track/translations.js'
import { removeFromCatalogs } from './catalogs/remove-from-catalogs.js'
import { changeRecord } from './change-record.js'
import { findUses } from './find-uses.js'
import { changeKeep, readKeep, type Keep } from './keep.js'
import { locateKey, messagesAt, wholeTree, type Path } from './locate-key.js'
import { inOrder, Plan, type KeyOptions } from './plan.js'

export interface Removal {
  plan: Plan
  /** The default language's messages that go. */
  messages: Source[]
}

function namesAt(languages: ReviewedLanguage[], paths: Path[]): Set<string> {
  const found = languages.map(wholeTree).flatMap((tree) => paths.flatMap((path) => messagesAt(tree, path)))
  return new Set(found.map((path) => path.join('.')))
}

async function planFor(
  paths: Path[],
  languages: ReviewedLanguage[],
  keep: Keep,
  dir: string,
): Promise<Removal> {
  const names = namesAt(languages, paths)
  const plan = new Plan()
  await removeFromCatalogs(plan, languages, paths)
  changeRecord(plan, dir, languages, new Map([...names].map((name) => [name, undefined])))
  changeKeep(plan, keep.setting ?? [], ({ pattern, keys }) =>
    keys.length && keys.every((key) => names.has(key)) ? [] : [pattern],
  )
  return { plan, messages: sourcesOf(languages[0]!).filter(({ key }) => names.has(key)) }
}

/** The groups that go with these messages. A namespace keeps its files unless it is named itself. */
function emptiedGroups(
  base: ReviewedLanguage,
  index: KeyIndex,
  messages: Set<string>,
  named: string[],
): Set<string> {
  const goes = (group: string): boolean =>
    (!base.catalogs.has(group) || named.includes(group)) &&
    index.startingWith(`${group}.`).every((name) => messages.has(name))
  return new Set([...index.groups.keys()].filter(goes))
}

/** Plans to remove messages or groups. It throws if the code uses one, or if it may and `force` is not set. */
export async function planRemove(
  keys: string[],
  options: KeyOptions & { force?: boolean },
): Promise<Removal> {
  const { languages } = await readProject(options)
  const base = languages[0]!
  const index = indexKeys(base)
  const keep = await readKeep(options.root, index)
  const paths = keys.flatMap((key) => locateKey(base, key, options.dir))
  const messages = namesAt([base], paths)
  const groups = emptiedGroups(base, index, messages, keys)
  const { sure, possible } = await findUses(options.src, languages, index, keep, { messages, groups })
  const obstacles = sure.length || options.force ? sure : possible
  if (obstacles.length) throw new CatalogError(inOrder(obstacles))
  return planFor(paths, languages, keep, options.dir)
}

/** Plans to remove the keys that `check --src` lists. It throws where `check` cannot tell which those are. */
export async function planRemoveUnused(options: KeyOptions): Promise<Removal> {
  const { languages } = await readProject(options)
  const base = languages[0]!
  const keep = await readKeep(options.root, indexKeys(base))
  const patterns = keep.setting && [...keep.setting, ...keep.option].map(({ pattern }) => pattern)
  const found = await unusedKeys(languages, { src: options.src, keep: patterns })
  const obstacles = found.filter(({ code }) => code !== 'UNUSED_KEY')
  if (obstacles.length)
    throw new CatalogError(obstacles.map((one): Problem => ({ ...one, severity: 'error' })))

  const listed = new Set(found.map(({ file, key }) => `${file} ${key}`))
  const keptByOption = new Set(keep.option.flatMap(({ keys }) => keys))
  const tree = wholeTree(base)
  const paths = sourcesOf(base).flatMap(({ key, namespace, path }) => {
    const catalog = base.catalogs.get(namespace)!
    const file = nodeAt(catalog.tree, path)!.file ?? catalog.file
    if (!listed.has(`${file} ${path.join('.')}`) || keptByOption.has(key)) return []
    // The items of a list are used or unused together.
    const whole = namespace ? [namespace, ...path] : path
    const list = whole.findIndex((_, length) => (nodeAt(tree, whole.slice(0, length)) as Group).isList)
    return [list < 0 ? whole : whole.slice(0, list)]
  })
  return planFor(paths, languages, keep, options.dir)
}
