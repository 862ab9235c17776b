import { lineAt } from '../app-code/line-at.js'
import type { Problem } from '../problem.js'
import type { App } from './app/read-app.js'
import { isTestFile } from './app/is-test-file.js'

const NEEDS_PROVIDER = /\b(useLang|useScope|useUpdatePreference|withLang)\b/
const RENDERS = /\b(render\w*|mount|shallow|renderer\.create)\(/

/**
 * Lists each test that renders, loads converted code, and loads no `LangProvider`. `rewritten` is the new code by file.
 * Lines count in that code if it `isWritten`.
 */
export function listTests(
  { sources, graph }: App,
  rewritten: Map<string, string>,
  isWritten: boolean,
): Problem[] {
  const textOf = (file: string): string => rewritten.get(file) ?? sources.texts.get(file)!
  return [...sources.texts].flatMap(([file, old]): Problem[] => {
    const text = isWritten ? textOf(file) : old
    const render = isTestFile(sources.root, file) && RENDERS.exec(text)
    if (!render) return []
    const loaded = [...graph.loadedBy(file)].map(textOf)
    if (!loaded.some((one) => NEEDS_PROVIDER.test(one)) || loaded.some((one) => one.includes('LangProvider')))
      return []
    const message = 'This test may render converted code, and has no LangProvider.'
    const fix = 'Render under <LangProvider lang={new Intl(languageMap)}>, from @intl-state/core/react.'
    return [{ severity: 'warning', code: 'REVIEW', file, line: lineAt(text, render.index), message, fix }]
  })
}
