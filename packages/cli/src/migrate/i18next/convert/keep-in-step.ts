import { appendItem } from '../../../app-code/edit/append-item.js'
import { writtenName } from '../../../app-code/edit/expressions.js'
import type { Store } from '../../../app-code/find-stores.js'
import type { Rewrite } from '../i18next-app.js'

/**
 * Has the store switch i18next too, so that what is left on it follows. Gives `false` if the store's options
 * cannot take that.
 */
export function keepInStep({ app, editor, imports, source }: Rewrite, store: Store): boolean {
  if (source.code.includes('changeLanguage')) return true
  const options = store.options && source.valueOf(store.options)
  if (options?.type !== 'ObjectExpression' || !options.properties.length) return false
  if (options.properties.some((one) => one.type === 'SpreadElement' || writtenName(one) === 'prepare'))
    return false

  const [instance] = app.instances
  const from = instance ? app.importPath(source.file, instance.source.file) : 'i18next'
  const name = instance?.name ?? 'default'
  // If the instance's module imports the store, a static import of it would make a cycle.
  const isCycle =
    instance && instance.source !== source && app.graph.loadedBy(instance.source.file).has(source.file)
  const prepare = isCycle
    ? `async (code) => (await import(${editor.style.string(from)})).${name}.changeLanguage(code)`
    : `(code) => ${imports.use(from, name, { as: 'i18n' })}.changeLanguage(code)`
  appendItem(editor, options, `prepare: ${prepare}`)
  return true
}
