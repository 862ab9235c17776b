import type { Span } from 'oxc-parser'
import { writtenName } from '../app-code/edit/expressions.js'
import type { Script } from '../app-code/edit/script.js'
import { childrenOf, closingTags, wrapJsx } from '../app-code/edit/wrap-jsx.js'
import { packageName } from '../build/package-name.js'
import type { Plan } from './plan.js'
import { scriptsWith } from './inspect-app.js'
import { importPath, newScript, type Setup } from './setup.js'

/** The files that the provider's lines import. */
export interface Wiring {
  language: string
  fallback: string
  /** Left out where the app is to place the select box itself. */
  select?: string
  /** The file that has the slice among its reducers. */
  store?: string
}

/** Imports a name, and gives what the file calls it. */
type AddImport = (from: string, name: string) => string

const RENDERS = /['"]react-dom\/client['"]/
const PROVIDES = /import\s*\{[^}]*\bProvider\b[^}]*\}\s*from\s*['"]react-redux['"]/

/** What the file renders at the root, inside any `StrictMode`. */
function renderedContent(source: Script): Span | undefined {
  const [root, rival] = source.all('CallExpression').flatMap(({ callee, arguments: [first] }) => {
    const isRender = callee.type === 'MemberExpression' && writtenName(callee) === 'render'
    return isRender && (first?.type === 'JSXElement' || first?.type === 'JSXFragment') ? [first] : []
  })
  if (!root || rival) return undefined
  const isStrict =
    root.type === 'JSXElement' && source.textOf(root.openingElement.name).endsWith('StrictMode')
  return isStrict ? childrenOf(source, root) : root
}

/** What the file puts inside react-redux's `Provider`. */
function providedContent(source: Script): Span | undefined {
  const [provider, rival] = source.all('JSXElement').filter(({ openingElement }) => {
    const imported = source.importOf(openingElement.name)
    return imported?.from === 'react-redux' && imported.name === 'Provider'
  })
  return provider && !rival ? childrenOf(source, provider) : undefined
}

/** Puts `LangProvider` around the app, inside its Redux `Provider` if it has one. */
export async function planProvider(setup: Setup, plan: Plan, wiring: Wiring): Promise<void> {
  if (scriptsWith(setup, /<LangProvider\b/).length) return
  const isRedux = setup.adapter === 'redux'
  const providers = isRedux ? scriptsWith(setup, PROVIDES) : []
  const [path, rival] = providers.length ? providers : scriptsWith(setup, RENDERS)
  const newStore = !providers.length && wiring.store === newScript(setup, 'store') ? wiring.store : undefined

  function newElements(addImport: AddImport): { tags: string[]; select?: string } {
    const own = (file: string, name: string): string =>
      addImport(importPath(setup, path ?? wiring.language, file), name)
    const provider = addImport(packageName(setup.adapter, setup.root), 'LangProvider')
    const state = isRedux
      ? `slice={${own(wiring.language, 'langSlice')}}`
      : `store={${own(wiring.language, 'langStore')}}`
    const tags = [`<${provider} ${state} fallback={<${own(wiring.fallback, 'LanguageFallback')} />}>`]
    if (newStore) tags.unshift(`<${addImport('react-redux', 'Provider')} store={${own(newStore, 'store')}}>`)
    return { tags, select: wiring.select && `<${own(wiring.select, 'LanguageSelect')} />` }
  }

  // With no slice in the store above it, the provider would stop the app.
  const hasState = !isRedux || newStore || (wiring.store && providers.length)
  const source = path && !rival && hasState ? await plan.read(path) : undefined
  const content = source && (providers.length ? providedContent(source) : renderedContent(source))
  if (content) {
    const what = wiring.select ? 'the provider and the select box' : 'the provider'
    plan.editScript(source, what, (editor, imports) => {
      const { tags, select } = newElements((from, name) => imports.use(from, name))
      wrapJsx(editor, content, tags, { sibling: select })
    })
    if (!wiring.select) plan.leave('Show the select box where it belongs:', '<LanguageSelect />')
    return
  }

  const importLines: string[] = []
  const { tags, select = '' } = newElements((from, name) => {
    importLines.push(`import { ${name} } from '${from}'`)
    return name
  })
  const where = path && !rival ? `In ${plan.shown(path)}, put` : 'Put'
  plan.leave(
    `${where} the provider around the app${isRedux && !newStore ? ", inside Redux's <Provider>" : ''}:`,
    ...importLines,
    [...tags, select, '<App />', ...closingTags(tags)].join(''),
  )
}
