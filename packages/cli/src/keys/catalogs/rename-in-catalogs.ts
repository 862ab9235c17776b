import { lstatSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { readText } from '../../catalogs/read-text.js'
import { emptyGroup, nodeAt } from '../../catalogs/tree.js'
import type { ReviewedCatalog } from '../../check/review-catalog.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import { invalidKey, messagesAt, splitPath, type Path } from '../locate-key.js'
import type { Plan } from '../plan.js'
import { isInPlace, type Move, type Renaming } from '../renaming.js'
import { listForHand, refuseDuplicates, refuseReshaped } from './catalog-problems.js'
import { cutJsonKeys, liftJsonKeys, placeJsonKeys, renameJsonKeys, type Lifted } from './json-keys.js'
import { ScriptKeys } from './script-keys.js'

/** The JSON file for another namespace of the same language. It spells the language as this catalog's path does. */
function fileBeside({ file, namespace }: ReviewedCatalog, other: string, extension = '.json'): string {
  const language = namespace
    ? join(file, ...namespace.split('/').map(() => '..'))
    : file.replace(/\.\w+$/, '')
  return (other ? join(language, other) : language) + extension
}

/** Moves keys within one language's files. */
class LanguageRename {
  /** The new text of each file, by namespace. */
  readonly #texts = new Map<string, string>()
  readonly #language: ReviewedLanguage
  readonly #base: ReviewedLanguage
  readonly #plan: Plan

  constructor(language: ReviewedLanguage, base: ReviewedLanguage, plan: Plan) {
    this.#language = language
    this.#base = base
    this.#plan = plan
  }

  #textOf(namespace: string): string {
    const file = this.#language.catalogs.get(namespace)?.file
    return this.#texts.get(namespace) ?? (file ? readText(file) : '{}\n')
  }

  #list(catalog: ReviewedCatalog, { from, to }: Move, target: string): void {
    const name = (target ? [target, ...to] : to).join('.')
    listForHand(this.#plan, catalog, from, `Rename it to "${name}" by hand.`)
  }

  async #moveInScript(catalog: ReviewedCatalog, moves: Move[]): Promise<void> {
    for (const move of moves) {
      const keys = await ScriptKeys.parse(catalog, this.#textOf(catalog.namespace))
      const text = await keys?.move(move, catalog)
      if (text) this.#texts.set(catalog.namespace, text)
      else this.#list(catalog, move, catalog.namespace)
    }
  }

  #moveInJson(source: string, target: string, moves: Move[]): void {
    if (source === target && moves.every(isInPlace)) {
      this.#texts.set(source, renameJsonKeys(this.#textOf(source), moves))
      return
    }
    const paths = moves.map(({ from }) => from)
    const targets = source === target ? moves.map(({ to }) => to) : []
    const lifted = liftJsonKeys(this.#textOf(source), paths)
    const placed = moves.map(({ to }, at): [Path, Lifted] => [to, lifted[at]!])
    const model = this.#base.catalogs.get(target)?.tree ?? emptyGroup()
    this.#texts.set(source, cutJsonKeys(this.#textOf(source), { paths, targets }))
    this.#texts.set(target, placeJsonKeys(this.#textOf(target), placed, model))
  }

  #refuseReshaped(source: string, target: string, moves: Move[]): void {
    const { catalogs } = this.#base
    const paths = moves.map(({ from }) => from)
    const arriving = moves.flatMap(({ from, to }) =>
      messagesAt(catalogs.get(source)!.tree, from).map((path) => [...to, ...path.slice(from.length)]),
    )
    for (const namespace of new Set([source, target])) {
      const catalog = catalogs.get(namespace)
      const change = { gone: namespace === source ? paths : [], added: namespace === target ? arriving : [] }
      if (catalog) refuseReshaped(catalog, this.#textOf(namespace), change)
    }
  }

  /** The paths of `all` are within their files. */
  async move(source: string, target: string, all: Move[]): Promise<void> {
    const { catalogs } = this.#language
    const [catalog, other] = [catalogs.get(source), catalogs.get(target)]
    const moves = all.filter(({ from }) => nodeAt(catalog?.tree, from))
    if (!catalog || !moves.length) return
    refuseDuplicates(
      catalog,
      moves.map(({ from }) => from),
    )

    if (catalog.isJson && (other?.isJson ?? true)) {
      this.#moveInJson(source, target, moves)
      if (this.#language === this.#base) this.#refuseReshaped(source, target, moves)
    } else if (source === target) await this.#moveInScript(catalog, moves)
    else for (const move of moves) this.#list(catalog, move, target)

    for (const [namespace, text] of this.#texts) {
      const file = catalogs.get(namespace)?.file
      if (file) this.#plan.rewrite(file, text)
      else this.#plan.create(fileBeside(catalog, namespace), text)
    }
  }
}

/** Other scripts may import a script by its path, so only JSON files are moved. */
function moveNamespace(plan: Plan, languages: ReviewedLanguage[], { from, to }: Renaming): void {
  for (const catalog of languages.flatMap(({ catalogs }) => catalogs.get(from) ?? [])) {
    const { file, isJson } = catalog
    if (!isJson || lstatSync(file).isSymbolicLink()) {
      const message = `The namespace is ${isJson ? 'a link' : 'a script'}, which cannot be moved safely.`
      throw invalidKey(file, from, message, 'Rename its files and its uses by hand.')
    }
    plan.create(fileBeside(catalog, to, extname(file)), readFileSync(file))
    plan.removed.push(file)
  }
}

/** Plans the new text of every language's files. */
export async function renameInCatalogs(
  plan: Plan,
  languages: ReviewedLanguage[],
  renaming: Renaming,
): Promise<void> {
  if (renaming.isNamespace) return moveNamespace(plan, languages, renaming)
  const base = languages[0]!
  const byFiles = new Map<string, { source: string; target: string; moves: Move[] }>()
  for (const move of renaming.moves) {
    const [from, to] = [splitPath(base, move.from), splitPath(base, move.to)]
    const id = JSON.stringify([from.namespace, to.namespace])
    if (!byFiles.has(id)) byFiles.set(id, { source: from.namespace, target: to.namespace, moves: [] })
    byFiles.get(id)!.moves.push({ from: from.keys, to: to.keys })
  }
  for (const language of languages) {
    const rename = new LanguageRename(language, base, plan)
    for (const { source, target, moves } of byFiles.values()) await rename.move(source, target, moves)
  }
}
