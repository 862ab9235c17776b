import type { ImportDeclaration, Node } from 'oxc-parser'
import type { Code, Editor } from './editor.js'
import { freeName } from './free-name.js'
import type { Script } from './script.js'
import { writtenName } from './expressions.js'

interface Added {
  from: string
  name: string
  local: string
  isType: boolean
}

/** The imports that a file gains, under names that nothing in it hides, and those that it no longer needs. */
export class Imports {
  readonly #source: Script
  readonly #editor: Editor
  readonly #added: Added[] = []

  constructor(editor: Editor) {
    this.#source = editor.source
    this.#editor = editor
  }

  /** The name under which the file imports this already, unless another variable has that name too. */
  existing(from: string, name: string): string | undefined {
    const local = this.#source.imports
      .filter(({ source }) => source.value === from)
      .flatMap(({ specifiers }) => specifiers)
      .find((specifier) => writtenName(specifier) === name)?.local.name
    return local && this.#source.countVariables(local) === 1 ? local : undefined
  }

  /** Imports a name, and gives what the file calls it. */
  use(from: string, name: string, { isType = false, as = name } = {}): string {
    const known = this.#added.find((added) => added.from === from && added.name === name)?.local
    const local = known ?? this.existing(from, name)
    if (local) return local
    const taken = this.#source.namesIn(this.#source.parsed.program)
    for (const other of this.#added) taken.add(other.local)
    const added = { from, name, isType, local: freeName([as], taken) }
    this.#added.push(added)
    return added.local
  }

  #specifier({ name, local, isType }: Added, isTypeImport: boolean): string {
    return `${isType && !isTypeImport ? 'type ' : ''}${name === local ? name : `${name} as ${local}`}`
  }

  #rewrite(declaration: ImportDeclaration, kept: Node[], added: Added[]): void {
    const isNamed = ({ type }: Node): boolean => type === 'ImportSpecifier'
    const named = [...kept.filter(isNamed), ...added.map((one) => this.#specifier(one, false))]
    const items = named.map((item) => [item])
    const clauses: Code[] = kept.filter((specifier) => !isNamed(specifier)).map((specifier) => [specifier])
    if (items.length)
      clauses.push(this.#editor.style.list('{}', items, declaration, declaration.specifiers[0]))
    this.#editor.replace(declaration, [
      declaration.importKind === 'type' ? 'import type ' : 'import ',
      ...clauses.flatMap((clause, at) => (at ? [', ', ...clause] : clause)),
      ' from ',
      { start: declaration.source.start, end: declaration.end },
    ])
  }

  #line(from: string, added: Added[]): string {
    const { style } = this.#editor
    const isTypeImport = added.every(({ isType }) => isType)
    const whole = added.find(({ name }) => name === 'default')
    const named = added.filter((one) => one !== whole).map((one) => this.#specifier(one, isTypeImport))
    const clause = [whole?.local, named.length && `{ ${named.join(', ')} }`].filter(Boolean).join(', ')
    return `import ${isTypeImport ? 'type ' : ''}${clause} from ${style.string(from)}${style.semicolon}`
  }

  #insert(lines: string, replaced: ImportDeclaration | undefined): void {
    const last = this.#source.imports.at(-1)
    if (replaced) return this.#editor.insertBefore(replaced, lines)
    if (last) return this.#editor.insertAfter(last, lines)
    // A directive, such as 'use client', only counts at the top of the file.
    const first = this.#source.parsed.program.body.find((node) => !('directive' in node && node.directive))!
    this.#editor.insertBefore(first, lines + this.#editor.style.newline)
  }

  /** Writes the changes. `old` are the imports that may lose their unused names, and new ones take their place. */
  finish(old: ImportDeclaration[] = []): void {
    const source = this.#source
    const lines: string[] = []
    const sorted = this.#added.toSorted((a, b) => +a.isType - +b.isType || a.name.localeCompare(b.name, 'en'))
    for (const from of new Set(sorted.map((added) => added.from).sort((a, b) => b.localeCompare(a, 'en')))) {
      const added = sorted.filter((one) => one.from === from)
      const host = source.imports.find(
        ({ source, importKind, specifiers }) =>
          source.value === from && importKind !== 'type' && specifiers[0]?.type === 'ImportSpecifier',
      )
      if (host && !added.some(({ name }) => name === 'default')) this.#rewrite(host, host.specifiers, added)
      else lines.push(this.#line(from, added))
    }
    if (lines.length) this.#insert(lines.join(this.#editor.style.newline), old[0])
    for (const declaration of old) {
      const kept = declaration.specifiers.filter(({ local }) => {
        const uses = source.usesOf(local)
        return uses.some((use) => this.#editor.keeps(use))
      })
      if (kept.length === declaration.specifiers.length) continue
      if (kept.length) this.#rewrite(declaration, kept, [])
      else this.#editor.removeStatement(declaration)
    }
  }
}
