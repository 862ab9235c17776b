import type { Function as PlainFunction, JSXElement } from 'oxc-parser'
import { code, type Editor } from '../../app-code/edit/editor.js'
import { freeName } from '../../app-code/edit/free-name.js'
import type { Imports } from '../../app-code/edit/imports.js'
import type { Script } from '../../app-code/edit/script.js'
import { childrenOf, wrapJsx } from '../../app-code/edit/wrap-jsx.js'
import { importPath, type Setup } from '../setup.js'
import type { NextFiles } from './next-files.js'

/** The parts of a root layout that `init` edits. */
export interface Layout {
  component: PlainFunction
  html: JSXElement
  body: JSXElement
}

// A component that is made async can be no client component and call no hook. The other two would clash with ours.
const OBSTACLE = /['"]use client['"]|\buse[A-Z]\w*\(|\bgenerateStaticParams\b|\bgetLang\b/

/** Finds those parts in a layout of the usual form. */
export function findLayout(source: Script): Layout | undefined {
  const component = source.all('ExportDefaultDeclaration')[0]?.declaration
  if (component?.type !== 'FunctionDeclaration' || OBSTACLE.test(source.code)) return undefined
  // A stated return type would have to become a promise.
  if (component.returnType && !component.async) return undefined
  const only = (name: string): JSXElement | undefined => {
    const found = source.all('JSXElement').filter((one) => source.textOf(one.openingElement.name) === name)
    return found.length === 1 && source.functionAround(found[0]!) === component ? found[0] : undefined
  }
  const [html, body] = [only('html'), only('body')]
  return html && body && childrenOf(source, body) ? { component, html, body } : undefined
}

function setLangAndDir(editor: Editor, { openingElement }: JSXElement, lang: string): void {
  const { source, style } = editor
  const attribute = (name: string) =>
    openingElement.attributes.find((one) => one.type === 'JSXAttribute' && source.textOf(one.name) === name)
  const [oldLang, oldDir] = [attribute('lang'), attribute('dir')]
  const gap = oldLang && style.startsLine(oldLang) ? style.breakAt(oldLang) : ' '
  const dir = `dir={${lang}.$dir}`
  const added = `lang={${lang}.$locale}${oldDir ? '' : gap + dir}`
  if (oldDir) editor.replace(oldDir, [dir])
  if (oldLang) editor.replace(oldLang, [added])
  else editor.replace(openingElement.name, [`html ${added}`])
}

/** Makes a layout that stands at `file` render in the language of its path. */
export function editLayout(
  { editor, imports }: { editor: Editor; imports: Imports },
  { component, html, body }: Layout,
  { setup, files, file }: { setup: Setup; files: NextFiles; file: string },
): void {
  const { source, style } = editor
  const own = (other: string, name: string): string => imports.use(importPath(setup, file, other), name)
  const lang = freeName(['lang', 'messages'], source.namesIn(component))

  const staticParams = `export const generateStaticParams = ${own(files.routing, 'routing')}.generateStaticParams`
  editor.insertAfter(source.parentOf(component), style.newline + staticParams + style.semicolon)
  if (!component.async) editor.replace(component, code`async ${component}`)
  const declaration = `const ${lang} = await ${own(files.getLang, 'getLang')}()${style.semicolon}`
  editor.insertBefore(component.body!.body[0]!, declaration)
  setLangAndDir(editor, html, lang)

  // An app that has its own messages has its own place for the box, too.
  const greeting = `{${lang}.hello({ name: ${style.string('Next.js')} })}`
  const header = setup.isFirstCatalog
    ? `<header>${greeting} <${own(files.select, 'LanguageSelect')} /></header>`
    : undefined
  const provider = `<${own(files.providers, 'LangProviders')} code={${lang}.$preferences[0]}>`
  wrapJsx(editor, childrenOf(source, body)!, [provider], { sibling: header, parent: body })
}
