import { packageName } from '../build/package-name.js'
import { hasOlder } from './has-older.js'
import type { Plan } from './plan.js'
import type { Setup } from './setup.js'

// Create React App's template still installs 4.9.
const OLDEST_TYPESCRIPT = '5.4'

/** Names the packages that the new code imports and the app lacks. */
export function planInstall(setup: Setup, plan: Plan): void {
  const { root, packages, adapter, manager, out } = setup
  if (hasOlder(setup, 'typescript', OLDEST_TYPESCRIPT))
    plan.leave(
      `Upgrade TypeScript to ${OLDEST_TYPESCRIPT} or later. An older one cannot read the types of the hooks.`,
    )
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
