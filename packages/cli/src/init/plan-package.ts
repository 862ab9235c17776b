import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import jsonc from 'jsonc-parser'
import { packageName } from '../build/package-name.js'
import type { Plan } from './plan.js'
import type { Setup } from './setup.js'

type Change = [path: string[], value: unknown]

const RUNS_TSC = /(^|&&|;)\s*(vue-)?tsc\b/

function changesTo({ packageJson, dir, defaultLanguage, out }: Setup, plan: Plan): Change[] {
  const { intlState = {}, scripts = {} } = packageJson
  const changes: Change[] = []
  if (!intlState.dir) changes.push([['intlState', 'dir'], plan.shown(dir) || '.'])
  if (!intlState.default) changes.push([['intlState', 'default'], defaultLanguage])
  const all = Object.entries(scripts)
  if (out) {
    if (scripts.lang || all.some(([, script]) => script.includes('intl-state build'))) return changes
    return [...changes, [['scripts', 'lang'], `intl-state build --out ${plan.shown(out)}`]]
  }
  // The plugin writes the types too, but Vite starts only after `tsc`.
  for (const [name, script] of all) {
    if (RUNS_TSC.test(script) && !script.includes('intl-state types'))
      changes.push([['scripts', name], `intl-state types && ${script}`])
  }
  return changes
}

/** States the folder and the default language, and has the scripts write what `tsc` needs. */
export function planPackage(setup: Setup, plan: Plan): void {
  const changes = changesTo(setup, plan)
  if (!changes.length) return
  const file = join(setup.root, 'package.json')
  const bytes = readFileSync(file)
  if (!isUtf8(bytes) || bytes.includes(0)) {
    const lines = changes.map(([path, value]) => `${path.join('.')}: ${JSON.stringify(value)}`)
    return plan.leave('In package.json, set:', ...lines)
  }
  let text = bytes.toString()
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '
  const formattingOptions = { insertSpaces: step[0] === ' ', tabSize: step.length }
  for (const [path, value] of changes)
    text = jsonc.applyEdits(text, jsonc.modify(text, path, value, { formattingOptions }))
  plan.edit(
    file,
    text,
    [
      ...new Set(
        changes.map(([[key, name]]) => (key === 'scripts' ? `the script "${name}"` : 'the settings')),
      ),
    ].join(', '),
  )
}

/** Names the packages that the new code imports and the app lacks. */
export function planInstall({ root, packages, adapter, manager, out }: Setup, plan: Plan): void {
  const lacking = (names: string[]): string[] => names.filter((name) => !packages.has(name))
  const react = packages.has('react') ? ['react-redux'] : []
  const libraries = lacking(adapter === 'mobx' ? ['mobx'] : ['@reduxjs/toolkit', ...react])
  if (libraries.length) {
    const command = manager === 'npm' ? 'npm install' : `${manager} add`
    plan.leave('Install the store library:', `${command} ${libraries.join(' ')}`)
  }
  if (packageName('core', root) === 'intl-state') return
  const ours = lacking(
    ['core', adapter, 'cli', ...(out ? [] : ['vite'])].map((name) => `@intl-state/${name}`),
  )
  if (ours.length)
    plan.leave(`Install these with ${manager}, as the manual's docs/install.md shows:`, ...ours)
}
