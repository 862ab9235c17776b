import { readImportRecord, type ImportRecord, type Rename, type Trait } from '../../import/import-record.js'
import { readProject } from '../../check/read-project.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import type { SourceOptions } from '../../catalogs/read-languages.js'
import { messagesOf, nodeAt, type Message } from '../../catalogs/tree.js'
import type { Problem } from '../../problem.js'
import { Left } from '../left.js'
import type { Settings } from './settings.js'

/** The message that one of i18next's keys has become. */
export interface Target {
  /** `''` for the language's own catalog. */
  namespace: string
  /** The key that i18next had for it. */
  key: string
  path: string[]
  message: Message
  rename?: Rename
}

/** What a call says, besides its key, about the text that it wants. */
export interface Choice {
  hasCount?: boolean
  isOrdinal?: boolean
}

/** The path from `lang`, as `translate` takes it. */
export function pathOf({ namespace, path }: Target): string {
  return (namespace ? [namespace, ...path] : path).join('.')
}

/** The default language's messages, by the keys that i18next had for them. */
export class Catalog {
  readonly settings: Settings
  readonly #languages: ReviewedLanguage[]
  readonly #record: ImportRecord | undefined
  readonly #targets = new Map<string, Map<string, Target>>()

  static async read(options: SourceOptions, settings: Settings): Promise<Catalog> {
    const { languages } = await readProject(options)
    return new Catalog(languages, readImportRecord(options.dir), settings)
  }

  constructor(languages: ReviewedLanguage[], record: ImportRecord | undefined, settings: Settings) {
    this.settings = settings
    this.#languages = languages
    this.#record = record
    for (const [namespace, { kept }] of languages[0]!.catalogs) {
      const targets = [...messagesOf(kept)].map(([path, message]): Target => ({
        namespace,
        key: path.join('.'),
        path,
        message,
      }))
      this.#targets.set(namespace, new Map(targets.map((target) => [target.key, target])))
    }
  }

  /** The default language. */
  get code(): string {
    return this.#languages[0]!.code
  }

  /** What an older record does not tell. */
  get problems(): Problem[] {
    if (!this.#record || this.#record.traits) return []
    const message =
      'An older import wrote this folder, and did not record which messages had a $t() with no namespace, or a {{- value}}.'
    const fix = 'Import again, so that migrate can list the calls for which that matters.'
    return [
      { severity: 'warning', code: 'REVIEW', file: this.#languages[0]!.catalogs.get('')!.file, message, fix },
    ]
  }

  /** The namespace that became each language's own catalog. */
  get defaultNamespace(): string {
    return this.#record?.defaultNamespace ?? 'translation'
  }

  /** One of i18next's namespaces under its name here. */
  ownName(namespace: string): string {
    return namespace === this.defaultNamespace ? '' : namespace
  }

  has(namespace: string): boolean {
    return this.#targets.has(this.ownName(namespace))
  }

  /** The namespaces that i18next tries in turn, for a call that names this one or none. It is never empty. */
  namespacesFor(named: string | undefined): string[] {
    const first = named ?? this.settings.defaultNamespace ?? this.defaultNamespace
    const known = [first, ...this.settings.fallbackNamespaces].filter((namespace) => this.has(namespace))
    return known.length ? known : [named ?? this.defaultNamespace]
  }

  /** The message's text in each language that has it. */
  textsOf({ namespace, path }: Target): string[] {
    return this.#languages.flatMap(({ catalogs }) => {
      const kept = catalogs.get(namespace)?.kept
      const node = kept && nodeAt(kept, path)
      return node && node.kind !== 'group' ? node.text : []
    })
  }

  hadTrait({ namespace, path }: Target, trait: Trait): boolean {
    const marked = this.#record?.traits?.[trait] ?? []
    return marked.some((one) => this.ownName(one.namespace) === namespace && one.path === path.join('.'))
  }

  /** Splits `inbox:title`. A colon that follows no known namespace is part of the key, as in a sentence. */
  split(written: string): { namespace?: string; key: string } {
    const colon = written.indexOf(':')
    const namespace = written.slice(0, colon)
    const isQualified = colon > 0 && this.settings.splitsKeys && this.has(namespace)
    return isQualified ? { namespace, key: written.slice(colon + 1) } : { key: written }
  }

  #renamesIn(namespace: string): Record<string, Rename> {
    const renames = this.#record?.renames ?? {}
    const name = namespace || this.defaultNamespace
    return Object.hasOwn(renames, name) ? renames[name]! : {}
  }

  find(namespace: string, key: string, { hasCount, isOrdinal }: Choice = {}): Target | undefined {
    const renames = this.#renamesIn(namespace)
    const rename = Object.hasOwn(renames, key) ? renames[key] : undefined
    const path = (isOrdinal && rename?.ordinal) || (!hasCount && rename?.withoutCount) || rename?.path
    const target = this.#targets.get(this.ownName(namespace))?.get(path?.join('.') ?? key)
    return target && { ...target, key, rename }
  }

  /** Every key that i18next had in a namespace. */
  keysIn(namespace: string): string[] {
    const targets = this.#targets.get(this.ownName(namespace))
    return [...new Set([...(targets?.keys() ?? []), ...Object.keys(this.#renamesIn(namespace))])]
  }

  missing(namespace: string, key: string, defaultText?: string): Left {
    const { catalogs, code } = this.#languages[0]!
    const name = this.ownName(namespace)
    const about = { code: 'MISSING_KEY', key: name ? `${name}:${key}` : key } as const
    const file = catalogs.get(name)?.file
    if (!file) {
      const fix = "Import it. If it is i18next's defaultNS, import with --namespace."
      return new Left(`"${code}" has no namespace "${namespace}".`, fix, about)
    }
    if (this.keysIn(namespace).some((other) => other.startsWith(`${key}.`))) {
      return new Left('The key names a group, not a message.', 'Call one of its messages.', about)
    }
    const text = defaultText ? ` with the text ${JSON.stringify(defaultText)}` : ', or correct it'
    return new Left('The catalog has no such key.', `Add it to ${file}${text}, and run migrate again.`, about)
  }
}
