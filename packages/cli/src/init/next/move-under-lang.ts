import { posix } from 'node:path'
import type { Editor } from '../../app-code/edit/editor.js'
import { staticText } from '../../app-code/edit/expressions.js'
import type { Script } from '../../app-code/edit/script.js'
import type { Node } from 'oxc-parser'

function isImported(source: Script, node: Node): boolean {
  const parent = source.parentOf(node)
  return 'source' in parent && parent.source === node
}

/** Whether the file has a relative path that is no import, such as a local font's. A move might break it. */
export function hasOtherPaths(source: Script): boolean {
  const texts = [...source.all('Literal'), ...source.all('TemplateElement')]
  return texts.some((node) => /^['"`]\.\.?\//.test(source.textOf(node)) && !isImported(source, node))
}

/** Changes `LayoutProps<'/'>` and `PageProps<'/'>` to name the route that they now belong to. */
export function renameRouteTypes(editor: Editor): void {
  const { source, style } = editor
  for (const type of source.all('TSTypeReference')) {
    const route = type.typeArguments?.params[0]
    if (route && /^(Layout|Page)Props<['"]\/['"]>$/.test(source.textOf(type)))
      editor.replace(route, [style.string('/[lang]')])
  }
}

/** Keeps a route file's relative imports and its route types right once it is one folder down, under `[lang]`. */
export function moveUnderLang(editor: Editor): void {
  const { source, style } = editor
  for (const node of source.all('Literal')) {
    const path = staticText(node) ?? ''
    if (isImported(source, node) && /^\.\.?(\/|$)/.test(path))
      editor.replace(node, [style.string(posix.join('..', path))])
  }
  renameRouteTypes(editor)
}
