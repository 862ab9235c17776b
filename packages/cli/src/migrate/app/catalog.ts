import { readImportRecord, type ImportRecord, type Rename } from '../../import/import-record.js'
import { readProject } from '../../check/read-project.js'
import type { ReviewedLanguage } from '../../check/review-languages.js'
import type { SourceOptions } from '../../catalogs/read-languages.js'
import { messagesOf, type Message } from '../../catalogs/tree.js'
import { Left } from '../left.js'

/** The message that one of i18next's keys has become. */
export interface Target {
  /** `''` for the language's own catalog. */
  namespace: string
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
  readonly #language: ReviewedLanguage
  readonly #record: ImportRecord | undefined
  readonly #targets = new Map<string, Map<string, Target>>()

  static async read(options: SourceOptions): Promise<Catalog> {
    const { languages } = await readProject(options)
    return new Catalog(languages[0]!, readImportRecord(options.dir))
  }

  constructor(language: ReviewedLanguage, record: ImportRecord | undefined) {
    this.#language = language
    this.#record = record
    for (const [namespace, { kept }] of language.catalogs) {
      const targets = [...messagesOf(kept)].map(([path, message]): Target => ({ namespace, path, message }))
      this.#targets.set(namespace, new Map(targets.map((target) => [target.path.join('.'), target])))
    }
  }

  get defaultNamespace(): string {
    return this.#record?.defaultNamespace ?? 'translation'
  }

  /** One of i18next's namespaces under its name here. */
  ownName(namespace: string): string {
    return namespace === this.defaultNamespace ? '' : namespace
  }

  /** Splits `inbox:title`. A colon that follows no known namespace is part of the key, as in a sentence. */
  split(written: string): { namespace?: string; key: string } {
    const colon = written.indexOf(':')
    const namespace = written.slice(0, colon)
    const isQualified = colon > 0 && this.#targets.has(this.ownName(namespace))
    return isQualified ? { namespace, key: written.slice(colon + 1) } : { key: written }
  }

  #renamesIn(namespace: string): Record<string, Rename> {
    const renames = this.#record?.renames ?? {}
    return Object.hasOwn(renames, namespace) ? renames[namespace]! : {}
  }

  find(namespace: string, key: string, { hasCount, isOrdinal }: Choice = {}): Target | undefined {
    const renames = this.#renamesIn(namespace)
    const rename = Object.hasOwn(renames, key) ? renames[key] : undefined
    const path = (isOrdinal && rename?.ordinal) || (!hasCount && rename?.withoutCount) || rename?.path
    const target = this.#targets.get(this.ownName(namespace))?.get(path?.join('.') ?? key)
    return target && { ...target, rename }
  }

  /** Every key that i18next had in a namespace. */
  keysIn(namespace: string): string[] {
    const targets = this.#targets.get(this.ownName(namespace))
    return [...new Set([...(targets?.keys() ?? []), ...Object.keys(this.#renamesIn(namespace))])]
  }

  missing(namespace: string, key: string, defaultText?: string): Left {
    const { catalogs, code } = this.#language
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
