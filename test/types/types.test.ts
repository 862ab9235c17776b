import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { typeErrorsIn } from '../support/type-check.js'

// Each folder is a program of its own against the built packages, since `Register` holds for a whole program.
// A line under `@ts-expect-error` that compiles fails the test too.
test.each(['plain', 'registered', 'javascript'])(
  'the %s program compiles, and its wrong code does not',
  (folder) => expect(typeErrorsIn(join(import.meta.dirname, folder))).toBe(''),
  120_000,
)

test('go-to-definition and rename reach the locale files from a call site', () => {
  const file = join(import.meta.dirname, 'editor.ts')
  const source = `
    import { createMessages, Intl, LanguageMap, type PartialMessages } from '@intl-state/core'
    import { icu } from '@intl-state/core/icu'
    const en = createMessages({ $: 'English', settings: { title: 'Settings', ...icu({ count: '{n} files' }) } })
    const fr = createMessages<PartialMessages<typeof en>>({ $: 'Français', settings: { title: 'Réglages' } })
    const lang = new Intl(new LanguageMap(en, 'en').merge({ fr }))
    lang.settings.title()
    lang.settings.count({ n: 1 })`
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? source : (ts.sys.readFile(name) ?? '')),
  })
  const starts = (places) => places.map(({ textSpan }) => textSpan.start).sort((a, b) => a - b)
  for (const key of ['title', 'count']) {
    const uses = [...source.matchAll(new RegExp(key, 'g'))].map(({ index }) => index)
    expect(starts(service.getDefinitionAtPosition(file, uses.at(-1)))).toContain(uses[0])
    expect(starts(service.findRenameLocations(file, uses.at(-1), false, false, {}))).toEqual(uses)
  }
}, 120_000)
