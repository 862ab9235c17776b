import type { Node } from 'oxc-parser'
import { exportsOf } from '../../app-code/edit/exports.js'
import { staticText, writtenName } from '../../app-code/edit/expressions.js'
import type { Place } from '../../app-code/edit/follow-value.js'
import { moduleName } from '../../app-code/edit/module-paths.js'
import type { Script } from '../../app-code/edit/script.js'
import type { App } from '../app/read-app.js'

/** The strings by which a file names another module. An alias that cannot be resolved counts if its last word fits. */
function mentionsOf({ graph }: App, importer: Script, file: string): Node[] {
  return importer.all('Literal').filter((literal) => {
    const specifier = staticText(literal) ?? ''
    if (!/^\.|\//.test(specifier)) return false
    const resolved = graph.resolve(specifier, importer.file)
    return resolved ? resolved === file : moduleName(specifier) === moduleName(file)
  })
}

/** The uses of some exports of a file in the other files. Gives nothing if one of them cannot be followed. */
async function usesOfExports(app: App, { file }: Script, names: string[]): Promise<Place[] | undefined> {
  const uses: Place[] = []
  for (const [other, text] of app.sources.texts) {
    if (!text.includes(moduleName(file)) && !app.graph.importsOf(other).includes(file)) continue
    const source = await app.sources.open(other)
    if (!source) return undefined
    for (const mention of mentionsOf(app, source, file)) {
      const declaration = source.parentOf(mention)
      if (declaration.type !== 'ImportDeclaration') return undefined
      for (const specifier of declaration.specifiers) {
        const name = writtenName(specifier)
        if (!name) return undefined
        if (names.includes(name))
          uses.push(...source.usesOf(specifier.local).map((node) => ({ source, node })))
      }
    }
  }
  return uses
}

/** Every use in the app of a function that has a name. Gives nothing if some use may be out of sight. */
export async function findUses(app: App, { source, node: fn }: Place): Promise<Place[] | undefined> {
  const holder = source.parentOf(fn)
  const name = holder.type === 'VariableDeclarator' ? holder.id : fn.type === 'FunctionDeclaration' && fn.id
  if (!name) return undefined
  const exported = exportsOf(source).filter(({ value }) => value === fn || source.declarationOf(value) === fn)
  const elsewhere = exported.length
    ? await usesOfExports(
        app,
        source,
        exported.map((one) => one.name),
      )
    : []
  const isUse = (node: Node): boolean => {
    const parent = source.parentOf(node)
    return !/^Export/.test(parent.type) && !/^(propTypes|displayName)$/.test(writtenName(parent) ?? '')
  }
  return (
    elsewhere && [
      ...source
        .usesOf(name)
        .filter(isUse)
        .map((node) => ({ source, node })),
      ...elsewhere,
    ]
  )
}
