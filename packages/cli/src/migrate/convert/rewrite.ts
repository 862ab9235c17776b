import type { Node } from 'oxc-parser'
import type { App } from '../app/read-app.js'
import { cureFor } from '../cures.js'
import { Editor } from '../../app-code/edit/editor.js'
import { Imports } from '../../app-code/edit/imports.js'
import type { Script } from '../../app-code/edit/script.js'
import { isFunction, type FunctionNode } from '../../app-code/edit/expressions.js'
import type { Site } from '../find-sites.js'
import { Left } from '../left.js'
import { componentAround } from '../../app-code/components.js'
import { Hooks } from '../../app-code/hooks.js'
import { callOf, runsOnLoad } from '../../app-code/runs-on-load.js'

/** The rewrite of one file. Its methods give the code by which a site reaches the language, or throw `Left`. */
export class Rewrite {
  readonly source: Script
  readonly app: App
  readonly editor: Editor
  readonly imports: Imports
  readonly hooks: Hooks
  /** Whether the app keeps a key as data that has another path now. */
  readonly hasMovedKeys: boolean

  readonly #siteNodes: Set<Node>

  constructor(source: Script, app: App, sites: Site[], hasMovedKeys: boolean) {
    this.#siteNodes = new Set(sites.filter(({ name }) => name === 't').map(({ node }) => node))
    this.source = source
    this.app = app
    this.hasMovedKeys = hasMovedKeys
    this.editor = new Editor(source)
    this.imports = new Imports(this.editor)
    this.hooks = new Hooks(source, this.editor, this.imports, app.packages.adapter)
  }

  /** Refuses to drop what may have an effect. A `t()` has none. */
  checkDropped(what: string, node: Node | undefined): void {
    if (!node || this.source.isPure(node, (inner) => this.#siteNodes.has(inner))) return
    throw new Left(
      `The message does not use ${what}, which calls something.`,
      'Remove that, and run migrate again.',
    )
  }

  /** Imports a name from core's root entry. */
  core(name: string): string {
    return this.imports.use(this.app.packages.core, name)
  }

  /** The component whose hooks serve a site. A callback that used the global instance must not go stale. */
  #ownerOf({ node, kind, origin }: Site): FunctionNode | undefined {
    if (origin.hook) return this.source.functionAround(origin.hook)
    const component = componentAround(this.source, node, this.app.plainlyCalled)
    const runner = this.source
      .ancestorsOf(node)
      .find((outer) => isFunction(outer) && !callOf(this.source, outer))
    if (kind !== 'element') return component === runner ? component : undefined
    if (component) return component
    const fix = 'Make it a function component, or use withLang, and run migrate again or write rich(…).'
    throw new Left('<Trans> stands where no hook can be called.', fix)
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
    const as = store.name === 'default' ? (store.adapter === 'redux' ? 'langSlice' : 'langStore') : store.name
    return this.imports.use(importPath(this.source.file, store.source.file), store.name, { as })
  }

  lang(site: Site): string {
    const owner = this.#ownerOf(site)
    if (owner) return this.hooks.use(owner, ['useLang'], site.node)
    const store = this.#store(site)
    if (this.app.adapter === 'mobx') return `${store}.lang`
    return `${this.imports.use(this.app.packages.adapter, 'currentLang')}(${store})`
  }

  /** The messages of a namespace, loaded. With `isRead` off, the site reaches them through `lang`. */
  scope(site: Site, namespace: string, isRead = true): string {
    if (!namespace) return this.lang(site)
    const owner = this.#ownerOf(site)
    if (owner) return this.hooks.use(owner, ['useScope', namespace], isRead ? site.node : undefined)
    throw new Left(
      `Outside React, the namespace "${namespace}" may not be loaded.`,
      `Await the store's load("${namespace}") before reading it, or move the message to the language's own file.`,
    )
  }

  updatePreference(site: Site): string {
    // The hook's function never changes, so a callback may hold on to it.
    const { hook } = site.origin
    const owner = hook
      ? this.source.functionAround(hook)
      : componentAround(this.source, site.node, this.app.plainlyCalled)
    if (owner) return this.hooks.use(owner, ['useUpdatePreference'], site.node)
    if (this.app.adapter === 'redux') throw cureFor('i18n.changeLanguage')
    return `${this.#store(site)}.updatePreference`
  }
}
