import { packageName } from '../build/package-name.js'
import { hasOlder } from './has-older.js'
import type { Plan } from './plan.js'
import type { Setup } from './setup.js'

// Create React App's template still installs 4.9.
const OLDEST_TYPESCRIPT = '5.4'
const TOOLKIT = '@reduxjs/toolkit'

/** Redux Toolkit 2 does not accept React Redux 8.0.0 to 8.1.2 as a peer, so npm would refuse to install it. */
function toolkitFor(setup: Setup): string {
  const needsVersion1 = hasOlder(setup, 'react-redux', '8.1.3') && !hasOlder(setup, 'react-redux', '8')
  return needsVersion1 ? `${TOOLKIT}@1` : TOOLKIT
}

/** Names the packages that the new code imports and the app lacks. */
export function planInstall(setup: Setup, plan: Plan): void {
  const { root, packages, adapter, manager, out } = setup
  if (hasOlder(setup, 'typescript', OLDEST_TYPESCRIPT))
    plan.leave(
      `Upgrade TypeScript to ${OLDEST_TYPESCRIPT} or later. An older one cannot read the types of the hooks.`,
    )
  const lacking = (names: string[]): string[] => names.filter((name) => !packages.has(name))
  const react = packages.has('react') ? ['react-redux'] : []
  const libraries = lacking(adapter === 'mobx' ? ['mobx'] : [TOOLKIT, ...react])
  if (libraries.length) {
    const command = manager === 'npm' ? 'npm install' : `${manager} add`
    const versioned = libraries.map((name) => (name === TOOLKIT ? toolkitFor(setup) : name))
    plan.leave('Install the store library:', `${command} ${versioned.join(' ')}`)
  }
  if (packageName('core', root) === 'intl-state') return
  const ours = lacking(
    ['core', adapter, 'cli', ...(out ? [] : ['vite'])].map((name) => `@intl-state/${name}`),
  )
  if (ours.length)
    plan.leave(`Install these with ${manager}, as the manual's docs/install.md shows:`, ...ours)
}
