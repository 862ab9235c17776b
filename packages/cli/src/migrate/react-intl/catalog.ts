import { CatalogError } from '../../catalog-error.js'
import { editJson } from '../../catalogs/edit-json.js'
import { readJson } from '../../catalogs/read-json.js'
import { readLanguages, type Language, type SourceOptions } from '../../catalogs/read-languages.js'
import { readText } from '../../catalogs/read-text.js'
import { unwrapDescriptors } from '../../catalogs/descriptors.js'
import { emptyGroup, messagesOf, nodeAt, type Group, type Message } from '../../catalogs/tree.js'
import { keptIn, reviewLanguages, type ReviewedLanguage } from '../../check/review-languages.js'
import type { Problem } from '../../problem.js'
import type { EditedCatalog } from '../library.js'

export interface Target {
  path: string[]
  message: Message
}

/** The default language's messages by their ids. In a nested file, an id is the keys joined by dots. */
export class Catalog {
  /** The default language's own file, or the folder if there is none. */
  readonly file: string
  readonly isJson: boolean
  /** That file as it was read, if it is JSON. */
  readonly written: Group | undefined
  /** The ids that any language has. */
  readonly knownIds: Set<string>
  edited: EditedCatalog | undefined
  readonly #languages: Language[]
  #reviewed: ReviewedLanguage[] = []
  #targets = new Map<string, Target>()

  static async read(options: SourceOptions): Promise<Catalog> {
    const { languages, failures } = await readLanguages(options)
    if (failures.length) throw new CatalogError(failures)
    return new Catalog(languages, options.dir)
  }

  constructor(languages: Language[], dir: string) {
    const own = languages[0]!.catalogs.get('')
    this.#languages = languages
    this.file = own?.file ?? dir
    this.isJson = !!own?.isJson
    this.written = own?.isJson ? own.tree : undefined
    const trees = languages.flatMap(({ catalogs }) => catalogs.get('')?.tree ?? [])
    const paths = trees.flatMap((tree) =>
      [...messagesOf(unwrapDescriptors(tree))].map(([path]) => path.join('.')),
    )
    this.knownIds = new Set(paths.filter((id) => id !== '$'))
    this.#review()
  }

  #review(): void {
    this.#reviewed = reviewLanguages(this.#languages, {})
    const messages = [...messagesOf(keptIn(this.#reviewed[0]!, ''))]
    this.#targets = new Map(messages.map(([path, message]) => [path.join('.'), { path, message }]))
  }

  find(id: string): Target | undefined {
    return this.#targets.get(id)
  }

  /** Whether some language's text has ICU's quotes, of which react-intl reads only `'{…}'` if it is given no values. */
  hasQuotes({ path }: Target): boolean {
    return this.#reviewed.some((language) => {
      const node = nodeAt(keptIn(language, ''), path)
      if (!node || node.kind === 'group' || typeof node.compiled !== 'string') return false
      return node.compiled !== node.text.replace(/'(\{.*?\})'/g, '$1')
    })
  }

  /** Whether a new message with this id would replace something, or hide it. */
  isTaken(id: string): boolean {
    const node = this.written?.children.get(id)
    return node?.kind === 'group' || !!node?.text || this.#languages[0]!.catalogs.has(id.split('.')[0] || id)
  }

  /** Sets messages in the default language's file. Nothing is written: the new text is in `edited`. */
  change(messages: Map<string, Message>): void {
    if (!messages.size) return
    const { catalogs } = this.#languages[0]!
    const old = readText(this.file)
    const model = new Map([...unwrapDescriptors(this.written!).children, ...messages])
    const text = editJson(
      old,
      { ...emptyGroup(), children: messages },
      { ...emptyGroup(), children: model },
      true,
    )
    this.edited = { file: this.file, old, text }
    catalogs.set('', { ...catalogs.get('')!, ...readJson(this.file, text) })
    this.#review()
  }

  /** The messages that the build leaves out. react-intl may have shown them, so their sites may change. */
  get problems(): Problem[] {
    return this.#reviewed
      .flatMap(({ problems }) => problems)
      .filter(({ unusable }) => unusable)
      .map((problem) => ({ ...problem, severity: 'warning' }))
  }
}
