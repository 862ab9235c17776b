/**
 * - `function`: a function that returns `lang`, as `useT = () => useLang()` does.
 * - `variable`: a variable that holds `lang`, and that other files can import.
 * - `property`: a property or a prop that is given `lang`, as in `<Menu t={lang} />`.
 * - `argument 0`: a function that is given `lang` in that place.
 */
export type NameKind = 'function' | 'variable' | 'property' | `argument ${number}`

/**
 * The names under which an app hands `lang` from one file to another. They are matched by spelling alone. If two
 * things share a name, more messages are kept than are needed, and none is lost.
 */
export class LangNames {
  /** Every name, in the order in which they were found. */
  readonly found: string[] = []
  readonly #known = new Set<string>()

  add(kind: NameKind, name: string | undefined): void {
    if (!name || this.has(kind, name)) return
    this.#known.add(`${kind} ${name}`)
    this.found.push(name)
  }

  has(kind: NameKind, name: string | undefined): boolean {
    return this.#known.has(`${kind} ${name}`)
  }
}
