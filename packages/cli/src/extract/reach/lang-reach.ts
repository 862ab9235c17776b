import type { Class, Node } from 'oxc-parser'
import { componentAround, rendersProvider } from '../../app-code/components.js'
import type { Editor } from '../../app-code/edit/editor.js'
import { contains, isFunction, writtenName, type FunctionNode } from '../../app-code/edit/expressions.js'
import type { Imports } from '../../app-code/edit/imports.js'
import type { Script } from '../../app-code/edit/script.js'
import { Hooks } from '../../app-code/hooks.js'
import { runsOnLoad } from '../../app-code/runs-on-load.js'
import type { Obstacle, Sentence } from '../sentence.js'
import { classAround, hasLangProp, whyNotWrapped } from './classes.js'
import { addDependencies } from './dependencies.js'
import type { Side } from './next-app.js'
import { classObstacle, OBSTACLES } from './obstacles.js'
import { codeOfComponents } from './outside-provider.js'
import type { App } from './read-app.js'
import { awaiterOf, makeAsync } from './server-components.js'
import { wrapClass } from './wrap-class.js'

function getLangPath(source: Script, { next, importPath }: App): string {
  const written = source.imports.find(({ specifiers }) =>
    specifiers.some((one) => writtenName(one) === 'getLang'),
  )
  return written?.source.value ?? importPath(source.file, next?.getLang ?? '')
}

/** How the sentences of one file reach the language: by a hook, a class's prop, `getLang` or the store. */
export class LangReach {
  readonly #source: Script
  readonly #editor: Editor
  readonly #imports: Imports
  readonly #app: App
  readonly #side: Side
  readonly #hooks: Hooks
  readonly #outside: Node[]
  readonly #awaiters = new Set<FunctionNode>()
  readonly #components = new Map<Node, FunctionNode | undefined>()
  /** Each class that has text, with the reason why it cannot be wrapped if there is one. */
  readonly #classes = new Map<Class, string | undefined>()

  constructor(editor: Editor, imports: Imports, app: App) {
    const { source } = editor
    this.#source = source
    this.#editor = editor
    this.#imports = imports
    this.#app = app
    this.#side = app.next?.sideOf(source.file) ?? 'client'
    const hooksFrom = this.#side === 'server' ? getLangPath(source, app) : app.packages.adapter
    this.#hooks = new Hooks(source, editor, imports, hooksFrom)
    this.#outside = codeOfComponents(source, app.outsideProvider.get(source.file))
  }

  /** Every node in one function's body has the same component, and finding it takes a walk of that body. */
  #componentAround(node: Node): FunctionNode | undefined {
    const around = this.#source.functionAround(node)
    const find = (): FunctionNode | undefined => componentAround(this.#source, node, this.#app.plainlyCalled)
    if (!around?.body || !contains(around.body, node)) return find()
    if (!this.#components.has(around)) this.#components.set(around, find())
    return this.#components.get(around)
  }

  #whyNoComponent(node: Node): Obstacle {
    const around = this.#source.functionAround(node)
    if (around?.body && !contains(around.body, node)) return OBSTACLES.parameter
    if (around && rendersProvider(this.#source, around)) return OBSTACLES.noProvider
    return runsOnLoad(this.#source, node) ? OBSTACLES.onLoad : OBSTACLES.noComponent
  }

  #onServer(node: Node): string | Obstacle {
    const component = this.#componentAround(node)
    const awaiter = awaiterOf(this.#source, node, component)
    const isInAsync = this.#source.ancestorsOf(node).some((outer) => isFunction(outer) && outer.async)
    const isMetadata = (outer: Node): boolean =>
      outer.type === 'VariableDeclarator' && writtenName(outer.id) === 'metadata'
    if (!awaiter && this.#source.ancestorsOf(node).some(isMetadata)) return OBSTACLES.metadata
    if (!awaiter) return component || isInAsync ? OBSTACLES.cannotAwait : this.#whyNoComponent(node)
    if (!this.#app.next?.getLang) return OBSTACLES.noGetLang
    this.#awaiters.add(awaiter)
    return this.#hooks.use(awaiter, ['getLang'], node)
  }

  #inClass(owner: Class): string | Obstacle {
    if (hasLangProp(this.#source, owner)) return 'this.props.lang'
    if (!this.#classes.has(owner))
      this.#classes.set(owner, whyNotWrapped(this.#source, owner, this.#app.extended))
    const why = this.#classes.get(owner)
    return why ? classObstacle(why) : 'this.props.lang'
  }

  #fromStore(): string | Obstacle {
    const { store, loadedByStore, importPath, packages } = this.#app
    if (!store || loadedByStore.has(this.#source.file)) return OBSTACLES.noStore
    const as = store.name === 'default' ? (store.adapter === 'redux' ? 'langSlice' : 'langStore') : store.name
    const name = this.#imports.use(importPath(this.#source.file, store.source.file), store.name, { as })
    return store.adapter === 'mobx'
      ? `${name}.lang`
      : `${this.#imports.use(packages.adapter, 'currentLang')}(${name})`
  }

  /** The code that gives a sentence its `lang`, or else why there is none. */
  langFor({ node, isShownOnce }: Sentence): string | Obstacle {
    if (this.#side === 'nowhere') return OBSTACLES.noLanguage
    if (this.#side === 'both') return OBSTACLES.bothSides
    if (this.#side === 'server') return this.#onServer(node)
    if (this.#outside.some((outside) => contains(outside, node))) return OBSTACLES.noProvider

    const component = this.#componentAround(node)
    if (component) return this.#hooks.use(component, ['useLang'], node)
    const owner = classAround(this.#source, node)
    if (owner) return this.#inClass(owner)
    // Text that is read from the store would not change at a switch, which matters only if it stays on the page.
    const obstacle = this.#whyNoComponent(node)
    return isShownOnce && obstacle === OBSTACLES.noComponent ? this.#fromStore() : obstacle
  }

  /** Makes the edits that the answers of `langFor` rely on. */
  finish(): void {
    for (const awaiter of this.#awaiters) makeAsync(this.#editor, awaiter)
    for (const [owner, why] of this.#classes) {
      if (!why) wrapClass(this.#editor, this.#imports, this.#app.packages.adapter, owner)
    }
    addDependencies(this.#editor, this.#hooks)
    this.#hooks.finish([])
  }
}
