import type { JSXElement, Node } from 'oxc-parser'
import { exportsOf } from '../../app-code/edit/exports.js'
import { contains, writtenName } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import type { Sources } from '../../app-code/sources.js'
import { elementName, isJsx } from '../find/elements.js'
import type { ModuleFinder } from './module-finder.js'

const PROVIDER = /^Lang(Store)?Provider$/
const EXPORT_FROM = /\bexport\s[^'";=(]{0,500}?\bfrom\s*['"]([^'"\n]+)/g

/** The names in the JSX around a provider: what stands above it, beside it, and in its `fallback`. */
function namesAround(source: Script, provider: JSXElement): Node[] {
  return source
    .nodesIn(source.ancestorsOf(provider).findLast(isJsx) ?? provider)
    .filter((node) => /^(JSX)?Identifier$/.test(node.type) && /^[A-Z]/.test(source.textOf(node)))
    .filter((node) => !provider.children.some((child) => contains(child, node)))
}

/**
 * The components that render with no language, where a hook would throw. Gives their names by file, with `default` for
 * a default export. It follows a file that only exports a component again.
 */
export async function componentsOutsideProvider(
  sources: Sources,
  modules: ModuleFinder,
): Promise<Map<string, Set<string>>> {
  const outside = new Map<string, Set<string>>()
  function add(file: string, name: string): void {
    if (outside.get(file)?.has(name)) return
    outside.set(file, new Set([...(outside.get(file) ?? []), name]))
    for (const [, path] of sources.texts.get(file)!.matchAll(EXPORT_FROM)) {
      for (const other of modules.find(path!, file)) add(other, name)
    }
  }

  for (const source of await sources.where((text) => /<Lang(Store)?Provider\b/.test(text))) {
    const providers = source.all('JSXElement').filter((element) => PROVIDER.test(elementName(element)))
    for (const node of providers.flatMap((provider) => namesAround(source, provider))) {
      const { from, name = source.textOf(node) } = source.importOf(node) ?? {}
      for (const file of from ? modules.find(from, source.file) : [source.file]) add(file, name)
    }
  }
  return outside
}

/** The code of a file's components that have these names, or are exported by them. */
export function codeOfComponents(source: Script, names: Set<string> | undefined): Node[] {
  if (!names) return []
  const exported = exportsOf(source)
    .filter(({ name }) => names.has(name))
    .flatMap(({ value }): Node[] => (value.type === 'CallExpression' ? [value, ...value.arguments] : [value]))
  const wanted = new Set([...names, ...exported.flatMap((node) => writtenName(node) ?? [])])
  const declared = [
    ...source.all('FunctionDeclaration'),
    ...source.all('ClassDeclaration'),
    ...source.all('VariableDeclarator'),
  ]
  return [...exported, ...declared.filter(({ id }) => id?.type === 'Identifier' && wanted.has(id.name))]
}
