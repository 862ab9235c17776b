import { toLocale } from '@intl-state/core/internal/build'
import type { Family } from './families.js'
import type { Resource } from './read-resources.js'

/** Every language's namespaces, looked up as i18next does it. */
export class Resources {
  readonly all: Resource[]
  readonly defaultLanguage: string
  readonly defaultNamespace: string
  readonly #byPath: Map<string, Resource>

  /** Those of the default language come first. */
  constructor(all: Resource[], defaultNamespace: string) {
    this.all = all
    this.defaultLanguage = all[0]!.language
    this.defaultNamespace = defaultNamespace
    this.#byPath = new Map(all.map((resource) => [`${resource.language}/${resource.namespace}`, resource]))
  }

  get languages(): string[] {
    return [...new Set(this.all.map(({ language }) => language))]
  }

  get models(): Resource[] {
    return this.all.filter(({ language }) => language === this.defaultLanguage)
  }

  get(language: string, namespace: string): Resource | undefined {
    return this.#byPath.get(`${language}/${namespace === this.defaultNamespace ? '' : namespace}`)
  }

  /** What a key names, in this language or one behind it: a message, or one form of it such as `pot_other`. */
  find(language: string, namespace: string, key: string): [Family, Resource] | undefined {
    const chain = [language, language.replace(/-[^-]+$/, ''), language.split('-')[0]!, this.defaultLanguage]
    for (const code of chain) {
      const owner = this.get(code, namespace)
      const [family, form] = [owner?.families.get(key), owner?.forms.get(key)]
      if (family) return [family, owner!]
      if (form) return [{ path: form.path, forms: new Map([['', form]]), contexts: [] }, owner!]
    }
    return undefined
  }

  /** A message's texts, and those of all that it refers to. */
  textsOf(family: Family, { language, namespace }: Resource): string[] {
    const families = [family]
    const seen = new Set<string>()
    const texts: string[] = []
    for (const { forms } of families) {
      for (const { text } of forms.values()) {
        texts.push(text)
        for (const [written, named = namespace, key] of text.matchAll(
          /\$t\((?:([^:,()]{1,200}):)?([^,()]{1,500})/g,
        )) {
          const [target] = seen.has(written) ? [] : (this.find(language, named, key!.trim()) ?? [])
          seen.add(written)
          if (target) families.push(target)
        }
      }
    }
    return texts
  }

  /** The translations of one of the default language's messages. */
  translationsOf(namespace: string, key: string): Family[] {
    return this.all.flatMap(
      (resource) =>
        (resource.namespace === namespace &&
          resource.language !== this.defaultLanguage &&
          resource.families.get(key)) ||
        [],
    )
  }
}

export function isSameLanguage(one: string, other: string): boolean {
  return one === other || toLocale(one).language === toLocale(other).language
}
