import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { buildApp } from './support/builds.js'
import { observeGroup } from './support/observe-group.js'
import { visit } from './support/visit.js'

const ENGLISH = { ok: 'OK', hello: 'Hello {who}', buttons: { yes: 'Yes' }, steps: ['One', 'Two'], gap: 'Gap' }
const FRENCH = { ok: 'Bien', hello: 'Salut {who}', buttons: { yes: 'Oui' }, steps: ['Un', 'Deux'] }

const [ok, yes, one, two, gap] = ['Bien', 'Oui', 'Un', 'Deux', 'Gap'].map((text) => () => text)
const hello = ({ who }) => `Salut ${who}`
/** The French group as an app would write it by hand. */
const expected = observeGroup(() => ({ ok, hello, buttons: { yes }, steps: [one, two], gap }))

const GROUPS = `import { Intl } from '@intl-state/core'
import { languages } from 'virtual:intl-state'
import { observeGroup } from './observe-group.js'
export const load = () => languages.load('fr')
export function getGroup() {
  const lang = new Intl(languages.languageMap, 'fr')
  return lang.dialog
}
export const observe = () => observeGroup(getGroup)
export function addVisitors() {
  for (const timeZone of globalThis.Intl.supportedValuesOf('timeZone').slice(0, 99)) new Intl(languages.languageMap, 'fr', { timeZone })
}`

function filesFor(otherKeys) {
  const others = Object.fromEntries(Array.from({ length: otherKeys }, (_, at) => [`key${at}`, `Text ${at}`]))
  return {
    'words/en.json': JSON.stringify({ $: 'English', dialog: ENGLISH, ...others }),
    'words/fr.json': JSON.stringify({ $: 'Français', dialog: FRENCH, ...others }),
    'src/observe-group.js': readFileSync(join(import.meta.dirname, 'support/observe-group.js')),
    'src/groups.js': GROUPS,
    'src/server.jsx': `export * from './groups.js'`,
    'src/main.jsx': `import * as groups from './groups.js'
groups.load().then(() => (window.groups = groups))`,
  }
}

describe.each([
  ['a small catalog', 1, {}],
  ['a large catalog', 2000, {}],
  ['a split catalog', 50, { split: true, keep: ['dialog.*'] }],
])('a group of %s acts as a plain object', (_, otherKeys, options) => {
  let build
  beforeAll(async () => {
    const config = { files: filesFor(otherKeys), hasServer: true }
    build = await buildApp({ dir: 'words', keep: [], pseudo: false, ...options }, config)
  })

  test('in Node, for the first visitor and the hundredth', async () => {
    const server = createRequire(import.meta.url)(join(build.root, 'server/server.js'))
    await server.load()
    for (const before of [() => {}, server.addVisitors]) {
      before()
      expect(server.observe()).toEqual(expected)
      expect(server.getGroup()).toEqual(server.getGroup())
      expect(inspect(server.getGroup())).toMatch(/^{\s+ok: .*hello: .*buttons: { yes: .*steps: .*gap: /s)

      const group = server.getGroup()
      const spy = vi.spyOn(group, 'ok').mockReturnValue('Spied')
      expect([group.ok(), server.getGroup().ok()]).toEqual(['Spied', 'Bien'])
      spy.mockRestore()
      expect(group.ok()).toBe('Bien')
    }
  })

  test('in Chromium, for the first visitor and the hundredth', async () => {
    const { page, errors, messages } = await visit(build, 'fr')
    await page.waitForFunction(() => window.groups)
    expect(await page.evaluate(() => window.groups.observe())).toEqual(expected)
    await page.evaluate(() => window.groups.addVisitors())
    expect(await page.evaluate(() => window.groups.observe())).toEqual(expected)
    expect([errors, messages()]).toEqual([[], options.split ? ['fr.0'] : expect.anything()])
  })
})
