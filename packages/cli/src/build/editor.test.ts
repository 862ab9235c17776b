import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { project } from '../fixtures/project.js'
import { readProject } from '../check/read-project.js'
import { build } from './build.js'
import { writeVirtualTypes } from './virtual-types.js'

const CATALOGS = {
  'en.json': `{
  "title": "Tea time",
  // Comments move the lines.
  "kettle": { "cold": "Cold", "pour": "Pour {n, plural, one {# cup} other {# cups}}" },
  "odd.key": "*/ <b>bold</b> @deprecated\\nsnake_case"
}`,
  'en/shop.json': { buy: { defaultMessage: 'Buy', description: 'On the button of the basket' } },
  'en/code.ts': `export default {\n  hi: (name: string) => name,\n}`,
  'fr.json': { title: 'Le thé' },
}
const TYPESCRIPT_PROJECT = {
  '../package.json': { type: 'module' },
  '../tsconfig.json': { compilerOptions: { strict: true, module: 'nodenext', lib: ['es2023'], types: [] } },
}
const CALLS = `
lang.title()
lang.kettle.pour({ n: 2 })
lang['odd.key']({ b: (text) => text })
lang.shop.buy()
lang.code.hi('Ann')
// @ts-expect-error
lang.gone()
`
const VITE = `import { languages } from 'virtual:intl-state'
import { useLang } from '@intl-state/core/react'
const lang = useLang()
languages.languageMap.availables satisfies ('en' | 'fr')[]
${CALLS}`
const BUILT = `import { Intl } from '@intl-state/core'
import { languageMap } from './out/index.js'
const lang = new Intl(languageMap, 'en')
${CALLS}`

/** Talks to TypeScript's server as an editor does. It is the server that follows declaration maps. */
function editor(root) {
  const silent = new Proxy({}, { get: () => () => false })
  const noWatcher = () => ({ close() {} })
  const session = new ts.server.Session({
    host: {
      ...ts.sys,
      watchFile: noWatcher,
      watchDirectory: noWatcher,
      write() {},
      setTimeout() {},
      clearTimeout() {},
    },
    logger: silent,
    cancellationToken: ts.server.nullCancellationToken,
    byteLength: Buffer.byteLength,
    hrtime: process.hrtime,
  })
  const file = join(root, 'use.ts')
  const ask = (command, more) => session.executeCommand({ command, arguments: { file, ...more } }).response
  const lines = readFileSync(file, 'utf8').split('\n')
  const at = (word) => {
    const line = lines.findIndex((text) => text.startsWith('lang') && text.includes(word))
    return { line: line + 1, offset: lines[line].indexOf(word) + 2 }
  }
  ask('open')
  return {
    errors: (path) => ask('semanticDiagnosticsSync', { file: join(root, path) }).map(({ text }) => text),
    hover: (word) => ask('quickinfo', at(word)),
    definitions: (word) =>
      ask('definitionAndBoundSpan', at(word)).definitions.map(
        ({ file, start }) => `${relative(root, file)}:${start.line}:${start.offset}`,
      ),
  }
}

describe.each([
  [
    'virtual:intl-state',
    VITE,
    async (app) => writeVirtualTypes((await readProject(app)).languages, app.dir, app.root),
  ],
  ['a built folder', BUILT, (app) => build(app).then(() => join(app.out, 'index.d.ts'))],
])('with %s', (_, code, generate) => {
  test('hover shows the text and the description, and the definition is in the JSON file', async () => {
    const app = project({ ...CATALOGS, ...TYPESCRIPT_PROJECT, '../use.ts': code })
    const types = await generate(app)
    const { errors, hover, definitions } = editor(app.root)
    expect([...errors('use.ts'), ...errors(relative(app.root, types))]).toEqual([])

    expect(hover('title').documentation).toBe('Tea time')
    expect(hover('pour').documentation).toBe('Pour {n, plural, one {# cup} other {# cups}}')
    expect(hover('odd.key')).toMatchObject({
      documentation: '\\*\\/ \\<b>bold\\</b> \\@deprecated\nsnake_case',
      tags: [],
    })
    expect(hover('buy').documentation).toBe('Buy\n\nOn the button of the basket')

    expect(definitions('title')).toEqual(['locale/en.json:2:3'])
    expect(definitions('kettle')).toEqual(['locale/en.json:4:3'])
    expect(definitions('pour')).toEqual(['locale/en.json:4:31'])
    expect(definitions('odd.key')).toEqual(['locale/en.json:5:3'])
    expect(definitions('buy')).toEqual(['locale/en/shop.json:2:3'])
    expect(definitions('hi(')).toEqual(['locale/en/code.ts:2:3'])
  })
})

test('each stable name in a built folder has declarations', async () => {
  const app = project({
    ...CATALOGS,
    'fr/shop.json': { buy: 'Acheter' },
    ...TYPESCRIPT_PROJECT,
    '../use.ts': `import en from './out/en.js'
import shop from './out/en/shop.js'
import fr, { complete } from './out/fr.js'
import frenchShop from './out/fr/shop.js'
import { manifest } from './out/manifest.js'

export const texts: string[] = [en.title, shop.buy, fr.title ?? '', frenchShop.buy ?? '']
export const rest: [boolean, object] = [complete, manifest]
en.shop
fr.title.length`,
  })
  await build(app)
  expect(editor(app.root).errors('use.ts')).toEqual([
    expect.stringContaining(`Property 'shop' does not exist`),
    `'fr.title' is possibly 'undefined'.`,
  ])
})

test('the types never replace a file of the same name that the app wrote', async () => {
  const app = project({ 'en.json': {}, 'intl-state-env.d.ts': 'declare const mine: 1' })
  const { languages } = await readProject(app)
  expect(() => writeVirtualTypes(languages, app.dir, app.root)).toThrow(/did not write/)
})
