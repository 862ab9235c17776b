import type { JSXElement, Span } from 'oxc-parser'
import { packageName } from '../build/package-name.js'
import type { Plan } from './plan.js'
import { scriptsWith } from './inspect-app.js'
import { importPath, newScript, type Setup } from './setup.js'
import { SourceFile } from './source-file.js'

/** The files that the provider's lines import. */
export interface Wiring {
  language: string
  select: string
  /** A Redux store that has the slice. */
  store?: string
}

interface Addition {
  imports: [name: string, from: string][]
  tags: string[]
  select?: string
}

const RENDERS = /['"]react-dom\/client['"]/
const PROVIDES = /import\s*\{[^}]*\bProvider\b[^}]*\}\s*from\s*['"]react-redux['"]/

function childrenOf(file: SourceFile, { children }: JSXElement): Span | undefined {
  const visible = children.filter((child) => file.textOf(child).trim())
  const [first, last] = [visible[0], visible.at(-1)]
  if (!first || !last || first.type === 'JSXText' || last.type === 'JSXText') return undefined
  return { start: first.start, end: last.end }
}

/** What the file renders at the root, inside any `StrictMode`. */
function renderedContent(file: SourceFile): Span | undefined {
  const [root, rival] = file.all('CallExpression').flatMap(({ callee, arguments: [first] }) => {
    const isRender = callee.type === 'MemberExpression' && file.textOf(callee.property) === 'render'
    return isRender && (first?.type === 'JSXElement' || first?.type === 'JSXFragment') ? [first] : []
  })
  if (!root || rival) return undefined
  const isStrict = root.type === 'JSXElement' && file.textOf(root.openingElement.name).endsWith('StrictMode')
  return isStrict ? childrenOf(file, root) : root
}

/** What the file puts inside react-redux's `Provider`. */
function providedContent(file: SourceFile): Span | undefined {
  const name = file.localName('Provider', /^react-redux$/)
  const [provider, rival] = file
    .all('JSXElement')
    .filter(({ openingElement }) => file.textOf(openingElement.name) === name)
  return provider && !rival ? childrenOf(file, provider) : undefined
}

function additionTo(path: string, setup: Setup, wiring: Wiring, newStore?: string): Addition {
  const [prop, name] = setup.adapter === 'redux' ? ['slice', 'langSlice'] : ['store', 'langStore']
  const addition: Addition = {
    imports: [
      ['LangProvider', packageName(setup.adapter, setup.root)],
      [name, importPath(setup, path, wiring.language)],
    ],
    tags: [`<LangProvider ${prop}={${name}}>`],
  }
  if (newStore) {
    addition.imports.splice(1, 0, ['Provider', 'react-redux'])
    addition.imports.push(['store', importPath(setup, path, newStore)])
    addition.tags.unshift('<Provider store={store}>')
  }
  // An app that has its own messages has its own place for the box, too.
  if (setup.isFirstCatalog) {
    addition.imports.push(['LanguageSelect', importPath(setup, path, wiring.select)])
    addition.select = '<LanguageSelect />'
  }
  return addition
}

/** Puts `LangProvider` around the app, inside its Redux `Provider` if it has one. */
export async function planProvider(setup: Setup, plan: Plan, wiring: Wiring): Promise<void> {
  if (scriptsWith(setup, /<LangProvider\b/).length) return
  const isRedux = setup.adapter === 'redux'
  const providers = isRedux ? scriptsWith(setup, PROVIDES) : []
  const [path, rival] = providers.length ? providers : scriptsWith(setup, RENDERS)
  const newStore = !providers.length && wiring.store === newScript(setup, 'store') ? wiring.store : undefined
  const { imports, tags, select } = additionTo(path ?? wiring.language, setup, wiring, newStore)

  // With no slice in the store above it, the provider would stop the app.
  const hasState = !isRedux || newStore || (wiring.store && providers.length)
  const isFree = !plan.writes.some(({ file }) => file === path)
  const file = path && !rival && hasState && isFree ? await SourceFile.read(path) : undefined
  const content = file && (providers.length ? providedContent(file) : renderedContent(file))
  if (content && !file.uses(...imports.map(([name]) => name))) {
    for (const [name, from] of imports) file.addImport(`{ ${name} }`, from)
    file.wrap(content, tags, select)
    plan.edit(file.path, file.result, select ? 'the provider and the select box' : 'the provider')
    if (!select) plan.leave('Show the select box where it belongs:', '<LanguageSelect />')
    return
  }
  const closers = tags.map((tag) => `</${/\w+/.exec(tag)}>`).reverse()
  const where = path && !rival ? `In ${plan.shown(path)}, put` : 'Put'
  plan.leave(
    `${where} the provider around the app${isRedux && !newStore ? ", inside Redux's <Provider>" : ''}:`,
    ...imports.map(([name, from]) => `import { ${name} } from '${from}'`),
    `${tags.join('')}${select ?? ''}<App />${closers.join('')}`,
  )
}
