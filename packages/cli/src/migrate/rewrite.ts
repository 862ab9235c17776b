import type { Node } from 'oxc-parser'
import type { App } from './app/read-app.js'
import { Editor } from '../app-code/edit/editor.js'
import type { Imports } from '../app-code/edit/imports.js'
import { importsFor } from '../app-code/edit/requires.js'
import type { Script } from '../app-code/edit/script.js'
import { contains, isFunction, writtenName } from '../app-code/edit/expressions.js'
import type { Origin, Site } from './site.js'
import type { Note } from './note.js'
import { outlivesRender } from './outlives-render.js'
import { ClassLang } from './props/class-lang.js'
import { thisOwner } from './props/read-props.js'
import { Left } from './left.js'
import { componentAround } from '../app-code/components.js'
import { Hooks } from '../app-code/hooks.js'
import { callOf, runsOnLoad } from '../app-code/runs-on-load.js'

/** The rewrite of one file. Its methods give the code by which a site reaches the language, or throw `Left`. */
export class Rewrite<OfApp extends App = App> {
  readonly source: Script
  readonly app: OfApp
  readonly editor: Editor
  readonly imports: Imports
  readonly hooks: Hooks
  readonly classLang: ClassLang
  /** What a person should look at in the sites that were converted. */
  readonly reviews: Note[] = []

  readonly #textCalls: Set<Node>

  /** `textCalls` are the old library's calls that only give a text, and so have no effect. */
  constructor(source: Script, app: OfApp, textCalls: Node[]) {
    this.#textCalls = new Set(textCalls)
    this.source = source
    this.app = app
    this.editor = new Editor(source)
    this.imports = importsFor(this.editor)
    this.classLang = new ClassLang(source)
    this.hooks = new Hooks(source, this.editor, this.imports, app.packages.adapter)
  }

  /** Lists a place that is converted all the same. The node must stay in the file. */
  review(node: Node, message: string, fix: string): void {
    this.reviews.push({ node, code: 'REVIEW', message, fix })
  }

  /** Refuses to drop what may have an effect. */
  checkDropped(what: string, node: Node | undefined): void {
    if (!node || this.source.isPure(node, (inner) => this.#textCalls.has(inner))) return
    throw new Left(
      `The message does not use ${what}, which calls something.`,
      'Remove that, and run migrate again.',
    )
  }

  /** Imports a name from core's root entry. */
  core(name: string): string {
    return this.imports.use(this.app.packages.core, name)
  }

  #givenComponent({ hook, component }: Origin): Node | undefined {
    return hook ? this.source.functionAround(hook) : component
  }

  /** The component whose hooks or props serve a site. A callback that used the global instance must not go stale. */
  #ownerOf({ name, node, kind, origin }: Site): Node | undefined {
    const { source } = this
    const given = this.#givenComponent(origin)
    if (given && isFunction(given) && !contains(given.body!, node)) {
      throw new Left(
        'This stands among the parameters, before any hook.',
        'Move it into the body, and run migrate again.',
      )
    }
    if (given) return origin.isLive && outlivesRender(source, node, given) ? undefined : given

    const component = componentAround(source, node, this.app.plainlyCalled)
    const withLang = [thisOwner(source, node)].find((one) => this.classLang.has(one))
    if (kind === 'element') {
      if (component ?? withLang) return component ?? withLang
      const fix = 'Make it a function component, or use withLang, and run migrate again or write rich(…).'
      throw new Left(`<${name}> stands where no hook can be called.`, fix)
    }
    const runner = source.ancestorsOf(node).find((outer) => isFunction(outer) && !callOf(source, outer))
    const member = runner && source.parentOf(runner)
    if (withLang && member && 'key' in member && writtenName(member.key) === 'render') return withLang
    return component === runner ? component : undefined
  }

  #store({ node }: Site): string {
    const { store, importPath } = this.app
    if (runsOnLoad(this.source, node)) {
      const fix = 'Keep the key as a MessageKey, or move this into a function, and run migrate again.'
      throw new Left('This runs while the module loads, when there may be no language yet.', fix)
    }
    if (!store) {
      const fix =
        'Export it from one module of the source folder, as "intl-state init" does, and run migrate again.'
      throw new Left('Outside React the language comes from the slice or the LangStore.', fix)
    }
    if (store.source !== this.source && this.app.graph.loadedBy(store.source.file).has(this.source.file)) {
      const fix = 'Pass lang to this code, or break that chain of imports and run migrate again.'
      throw new Left(
        "The store's module imports this file, so importing the store here would make a cycle.",
        fix,
      )
    }
    const as = store.name === 'default' ? (store.adapter === 'redux' ? 'langSlice' : 'langStore') : store.name
    return this.imports.use(importPath(this.source.file, store.source.file), store.name, { as })
  }

  lang(site: Site): string {
    if (site.origin.parameter) return site.origin.parameter
    const owner = this.#ownerOf(site)
    if (owner && isFunction(owner)) return this.hooks.use(owner, ['useLang'], site.node)
    if (owner) return this.classLang.read(owner, site.node, site.origin.pattern)
    const store = this.#store(site)
    if (this.app.adapter === 'mobx') return `${store}.lang`
    return `${this.imports.use(this.app.packages.adapter, 'currentLang')}(${store})`
  }

  /** The messages of a namespace, loaded. With `isRead` off, the site reaches them through `lang`. */
  scope(site: Site, namespace: string, isRead = true): string {
    if (!namespace) return this.lang(site)
    const owner = site.origin.parameter ? undefined : this.#ownerOf(site)
    if (owner && isFunction(owner))
      return this.hooks.use(owner, ['useScope', namespace], isRead ? site.node : undefined)
    throw new Left(
      `Where no hook can be called, the namespace "${namespace}" may not be loaded.`,
      `Await the store's load("${namespace}") before reading it, or move the message to the language's own file.`,
    )
  }

  updatePreference(site: Site): string {
    // The hook's function never changes, so a callback may hold on to it.
    const owner =
      this.#givenComponent(site.origin) ?? componentAround(this.source, site.node, this.app.plainlyCalled)
    if (owner && isFunction(owner)) return this.hooks.use(owner, ['useUpdatePreference'], site.node)
    if (this.app.adapter === 'mobx') return `${this.#store(site)}.updatePreference`
    throw new Left(
      'This switches only the text that is not converted.',
      "Mend it first: call the store's updatePreference, which Redux must dispatch.",
    )
  }
}
