import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import jsonc from 'jsonc-parser'
import { packageName } from '../build/package-name.js'
import type { Plan } from './plan.js'
import { scriptsForBuiltFolder, scriptsForPlugin } from './scripts/change-scripts.js'
import type { Setup } from './setup.js'

type Change = [path: string[], value: unknown]

// Create React App's Jest 27 does not read `exports`, which is where our packages list their entries.
const ENTRIES_FOR_OLD_JEST = {
  '^@intl-state/(\\w+)/((?!dist/).+)$': ['@intl-state/$1/dist/$2/index.cjs', '@intl-state/$1/dist/$2.cjs'],
  '^intl-state/((?!dist/).+)$': 'intl-state/dist/$1.cjs',
}

/** What a bundler, or its test runner, needs in order to find our packages' entries. */
function bundlerChanges({ bundler, root }: Setup): Change[] {
  if (bundler === 'Parcel') return [[['@parcel/resolver-default', 'packageExports'], true]]
  if (bundler !== 'Create React App') return []
  const isFromGit = packageName('core', root) === 'intl-state'
  return Object.entries(ENTRIES_FOR_OLD_JEST)
    .filter(([pattern]) => isFromGit || pattern.startsWith('^@'))
    .map(([pattern, paths]) => [['jest', 'moduleNameMapper', pattern], paths])
}

function isSet(packageJson: object, path: string[]): boolean {
  return path.reduce<unknown>((value, key) => Object(value)[key], packageJson) !== undefined
}

/** JSON has no comments, so some apps write theirs among the scripts, under a name such as `//`. */
function scriptsOf({ packageJson }: Setup): Record<string, string> {
  const all = Object.entries(packageJson.scripts ?? {})
  return Object.fromEntries(
    all.filter(([name, script]) => typeof script === 'string' && !name.startsWith('//')),
  )
}

function changesTo(setup: Setup, plan: Plan): Change[] {
  const { packageJson, dir, defaultLanguage, out, manager, hasOwnLanguages } = setup
  const settings: Change[] = [
    [['intlState', 'dir'], plan.shown(dir) || '.'],
    [['intlState', 'default'], defaultLanguage],
  ]
  let scripts = {}
  if (!out) scripts = scriptsForPlugin(scriptsOf(setup))
  else if (!hasOwnLanguages) {
    settings.push([['intlState', 'out'], plan.shown(out)], ...bundlerChanges(setup))
    scripts = scriptsForBuiltFolder(scriptsOf(setup), manager)
  }
  return [
    ...settings.filter(([path]) => !isSet(packageJson, path)),
    ...Object.entries(scripts).map(([name, script]): Change => [['scripts', name], script]),
  ]
}

/** Says what is left to do where `init` did not find the scripts that must see the latest text. */
function adviseOnScripts({ packageJson, out, hasOwnLanguages }: Setup, plan: Plan, changes: Change[]): void {
  if (!out) return
  if (hasOwnLanguages) {
    return plan.leave(
      'This app has its languages already. To load one at a time, from a folder that its scripts keep fresh,',
      'follow "Move an app to the ready loader" in docs/loading.md.',
    )
  }
  const scripts = [...Object.values(packageJson.scripts ?? {}), ...changes.map(([, value]) => value)].join(
    '\n',
  )
  if (!scripts.includes('intl-state dev'))
    plan.leave("Put this in front of the app's dev command:", 'intl-state dev')
  if (!scripts.includes('intl-state build'))
    plan.leave("Put this in front of the app's build command:", 'intl-state build &&')
}

function summaryOf(changes: Change[]): string {
  const names = changes.filter(([[key]]) => key === 'scripts').map(([[, name]]) => `"${name}"`)
  const parts = names.length < changes.length ? ['the settings'] : []
  if (names.length) parts.push(`the script${names.length > 1 ? 's' : ''} ${names.join(', ')}`)
  return parts.join(', ')
}

/** States the folders and the default language, and has the scripts make what the bundler and `tsc` need. */
export function planPackage(setup: Setup, plan: Plan): void {
  const changes = changesTo(setup, plan)
  adviseOnScripts(setup, plan, changes)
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
  plan.edit(file, text, summaryOf(changes))
}
