import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { project } from '../../packages/cli/src/fixtures/project.js'
import { startLanguageServer } from './support/language-server.js'

const TSC = join(import.meta.dirname, 'node_modules/typescript7/bin/tsc')
const FILES = {
  'en.json': '{\n  "shop": { "buy": "Buy {count}", "returns": "Returns are free" }\n}',
  'en/help.json': { ask: 'Ask us' },
  '../package.json': { type: 'module' },
  '../tsconfig.json': { compilerOptions: { strict: true, module: 'nodenext', lib: ['es2023'], types: [] } },
}
const CALLS = `
lang.shop.returns()
lang.shop.buy({ count: 1 })
lang.help.ask()
lang.$()
`
const VITE = `import 'virtual:intl-state'
import { useLang } from '@intl-state/core/react'
const lang = useLang()`
const BUILT = `import { Intl } from '@intl-state/core'
import { languageMap } from './out/index.js'
const lang = new Intl(languageMap, 'en')`

test.each([
  ['virtual:intl-state', VITE, ['types', 'locale']],
  ['a built folder', BUILT, ['build', 'locale', '--out', 'out']],
])('TypeScript 7 with %s shows the text, goes to the JSON, and never edits it', async (_, start, command) => {
  const app = project({ ...FILES, '../use.ts': start + CALLS })
  expect(app.run(...command).status).toBe(0)
  const server = await startLanguageServer(TSC, app.root)
  onTestFinished(server.stop)

  const file = join(app.root, 'use.ts')
  const [uri, text] = [pathToFileURL(file).href, readFileSync(file, 'utf8')]
  server.tell('textDocument/didOpen', { textDocument: { uri, languageId: 'typescript', version: 1, text } })
  function ask(method, word, more) {
    const before = text.slice(0, text.lastIndexOf(word)).split('\n')
    const position = { line: before.length - 1, character: before.at(-1).length }
    return server.ask(`textDocument/${method}`, { textDocument: { uri }, position, ...more })
  }
  const nameOf = (uri) => basename(fileURLToPath(uri))

  expect((await ask('hover', 'returns')).contents.value).toContain('Returns are free')
  expect((await ask('hover', 'buy')).contents.value).toContain('Buy {count}')
  expect((await ask('hover', 'ask')).contents.value).toContain('Ask us')

  const [{ targetUri, targetSelectionRange }] = await ask('definition', 'returns')
  expect([nameOf(targetUri), targetSelectionRange]).toEqual([
    'en.json',
    { start: { line: 1, character: 34 }, end: { line: 1, character: 43 } },
  ])

  for (const word of ['returns', 'shop', 'help', 'ask', 'count', '$']) {
    const { changes } = await ask('rename', word, { newName: 'refunds' })
    expect(Object.keys(changes).map(nameOf).sort(), word).toEqual([
      expect.stringMatching(/\.d\.ts$/),
      'use.ts',
    ])
  }
})
