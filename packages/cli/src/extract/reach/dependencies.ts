import type { Editor } from '../../app-code/edit/editor.js'
import { writtenName } from '../../app-code/edit/expressions.js'
import type { Hooks } from '../../app-code/hooks.js'

/**
 * Adds `lang` to the dependencies of each `useMemo` and `useCallback` that now reads it, or their text would stay
 * after a switch. An effect does not gain it, because the effect would then run again at each switch.
 */
export function addDependencies(editor: Editor, hooks: Hooks): void {
  for (const call of editor.source.all('CallExpression')) {
    const [callback, list] = call.arguments
    if (!/^use(Memo|Callback)$/.test(writtenName(call.callee) ?? '') || list?.type !== 'ArrayExpression')
      continue
    const items = list.elements.filter((item) => !!item)
    const isListed = (name: string): boolean =>
      items.some((item) => item.type === 'Identifier' && item.name === name)
    const added = hooks.readIn(callback!).filter(({ name }) => !isListed(name))
    if (!added.length) continue
    const all = [...items.map((item) => [item]), ...added.map(({ name }) => [name])]
    editor.replace(list, editor.style.list('[]', all, list, items[0]))
  }
}
