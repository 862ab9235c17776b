import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { isReservedKey } from '@intl-state/core/internal/build'
import { freeName } from '../app-code/edit/free-name.js'
import { CatalogError, invalidFile } from '../catalog-error.js'
import { TEXT_FIELD } from '../catalogs/descriptors.js'
import { editJson } from '../catalogs/edit-json.js'
import { readLanguages, type Language, type SourceOptions } from '../catalogs/read-languages.js'
import { readText } from '../catalogs/read-text.js'
import { savedAlike } from '../catalogs/saved-alike.js'
import { emptyGroup, type Group, type Node } from '../catalogs/tree.js'
import { camelCase, splitWords } from './message/names.js'

const MOST_WORDS = 4
const LONGEST_KEY = 32

/** File names that say nothing without their folder's. */
const BY_FOLDER = /^(index|page|layout|route|template)$/
/** A key that is cut short reads better if it does not end in one of these. */
const LEADS_ON = /^(an?|the|of|to|for|and|or|with|from|by|at|your|our|this|that|is|are|you|we)$/i

function groupName(file: string): string {
  const stem = basename(file).replace(/\..*/, '')
  if (!BY_FOLDER.test(stem)) return camelCase(splitWords(stem)) || 'text'
  // Next's `[id]` and `(shop)` name no page.
  const folder = dirname(file)
    .split(/[\\/]/)
    .findLast((name) => !/^[[(@]/.test(name))
  const words = [folder === 'src' ? 'app' : (folder ?? ''), /^(index|page|route)$/.test(stem) ? '' : stem]
  return camelCase(words.flatMap(splitWords)) || 'text'
}

function keyName(text: string): string {
  const words = splitWords(text)
  const kept = words
    .slice(
      Math.max(
        0,
        words.findIndex((word) => /^\p{L}/u.test(word)),
      ),
    )
    .slice(0, MOST_WORDS)
  while (kept.length > 1 && kept.join('').length > LONGEST_KEY) kept.pop()
  while (kept.length > 1 && kept.length < words.length && LEADS_ON.test(kept.at(-1)!)) kept.pop()
  const key = [...camelCase(kept)].slice(0, LONGEST_KEY).join('') || 'text'
  // A group with a key `message` could be read as one message, and one with a key `then` as a promise.
  return TEXT_FIELD.test(key) || key === 'then' || key in Object.prototype ? `${key}Text` : key
}

/** The messages that one run adds to the default language, and their keys. */
export class NewMessages {
  /** The default language's own catalog, which may not exist yet. */
  readonly file: string
  readonly #languages: Language[]
  readonly #added: Group = emptyGroup()
  /** By group. A key that only a translation still has is taken too, or the new message would show that old text. */
  readonly #taken = new Map<string, Set<string>>()

  private constructor(dir: string, languages: Language[]) {
    this.#languages = languages
    this.file = languages[0]!.catalogs.get('')?.file ?? join(dir, `${languages[0]!.code}.json`)
  }

  static async read(options: SourceOptions): Promise<NewMessages> {
    const { languages, failures } = await readLanguages(options)
    if (failures.length) throw new CatalogError(failures)
    const own = languages[0]!.catalogs.get('')
    if (own && !own.isJson) {
      const fix = 'Keep the default language in a JSON file. "extract --check" works with any catalog.'
      throw invalidFile(own.file, 'extract adds messages only to JSON, and this catalog is a script.', fix)
    }
    return new NewMessages(options.dir, languages)
  }

  #nodesAt(key: string): Node[] {
    return this.#languages.flatMap(({ catalogs }) => catalogs.get('')?.tree.children.get(key) ?? [])
  }

  #groupFor(file: string): string {
    const isFree = (name: string): boolean =>
      !isReservedKey(name, true) &&
      !(name in Object.prototype) &&
      !this.#languages.some(({ catalogs }) =>
        [...catalogs.keys()].some((one) => one.split('/')[0] === name),
      ) &&
      this.#nodesAt(name).every((node) => node.kind === 'group' && !node.isList)
    let name = groupName(file)
    while (!isFree(name)) name += 'Text'
    return name
  }

  /** Adds a message for one of the app's files, and gives its path. `words` is its text with no markup. */
  add(file: string, words: string, icu: string): string[] {
    const name = this.#groupFor(file)
    if (!this.#taken.has(name)) {
      this.#taken.set(
        name,
        new Set(this.#nodesAt(name).flatMap((node) => [...(node as Group).children.keys()])),
      )
      this.#added.children.set(name, emptyGroup())
    }
    const taken = this.#taken.get(name)!
    const key = freeName([keyName(words)], taken)
    taken.add(key)
    const group = this.#added.children.get(name) as Group
    group.children.set(key, { kind: 'icu', text: icu })
    return [name, key]
  }

  /** The catalog with each new message at the end of its group. */
  content(): Buffer {
    const merged = (old: Node | undefined, added: Group): Group => {
      const children = new Map(old?.kind === 'group' ? old.children : [])
      for (const [key, node] of added.children) {
        children.set(key, node.kind === 'group' ? merged(children.get(key), node) : node)
      }
      return { kind: 'group', children }
    }
    const model = merged(this.#languages[0]!.catalogs.get('')?.tree, this.#added)
    if (!existsSync(this.file)) return Buffer.from(editJson('{}\n', this.#added, model))
    const text = readText(this.file)
    return savedAlike(this.file, text, editJson(text, this.#added, model))
  }
}
