import { readScript } from './read-script.js'

/** `dev` keeps running and follows edits. `build` bundles the app. `types` and `check` only read its code. */
export type Role = 'dev' | 'build' | 'types' | 'check'

const WATCHES = /(^| )(--watch|-w|--serve|--servedir)\b/
const CREATE_REACT_APP = (args: string): Role | undefined =>
  ({ start: 'dev', build: 'build', test: 'check' })[args.split(' ')[0]!] as Role | undefined
const WEBPACK = (args: string): Role =>
  /^(serve|server|s|dev|watch|w)( |$)/.test(args) || WATCHES.test(args) ? 'dev' : 'build'

/** For a tool that starts its dev server unless it is given one of its other commands. */
function servesUnless(others: string): (args: string) => Role | undefined {
  return (args) => {
    if (/(^| )build( |$)/.test(args)) return WATCHES.test(args) ? 'dev' : 'build'
    return new RegExp(`(^| )(${others})( |$)`).test(args) ? undefined : 'dev'
  }
}

function byCommand(dev: RegExp, build: RegExp): (args: string) => Role | undefined {
  return (args) => (dev.test(args) ? 'dev' : build.test(args) ? 'build' : undefined)
}

const PROGRAMS = new Map<string, (args: string) => Role | undefined>(
  Object.entries({
    webpack: WEBPACK,
    'webpack-cli': WEBPACK,
    'webpack-dev-server': () => 'dev' as const,
    rspack: (args: string) => (args.startsWith('preview') ? undefined : WEBPACK(args)),
    'react-scripts': CREATE_REACT_APP,
    craco: CREATE_REACT_APP,
    'react-app-rewired': CREATE_REACT_APP,
    rsbuild: servesUnless('preview|inspect'),
    vite: servesUnless('preview|optimize'),
    parcel: servesUnless('help'),
    esbuild: (args: string) => (WATCHES.test(args) ? 'dev' : 'build'),
    next: byCommand(/^(dev\b|-|$)/, /^build\b/),
    expo: byCommand(/^(start\b|-|$|run:)/, /^export\b/),
    'react-native': byCommand(/^start\b/, /^(bundle|run-\w+|build-\w+)\b/),
    storybook: byCommand(/^dev\b/, /^build\b/),
    tsc: () => 'types' as const,
    tsgo: () => 'types' as const,
    'vue-tsc': () => 'types' as const,
    jest: () => 'check' as const,
    vitest: () => 'check' as const,
    eslint: () => 'check' as const,
  }),
)

// These run the program that follows their own options.
const LAUNCHERS = /^(npx|pnpx|bunx|npm|pnpm|yarn|bun|node|cross-env|dotenv|env|env-cmd|time|intl-state)$/
// These take whole commands as their arguments.
const RUNS_MANY = /^(concurrently|conc|cross-env-shell)$/

function nameOf(word: string): string {
  return word.replace(/^.*node_modules[\\/].*[\\/]/, '').replace(/@.*|\.[cm]?js$/, '')
}

function rolesOfCommand(words: string[]): Role[] {
  const start = words.findIndex((word) => !/^\w+=/.test(word))
  const first = nameOf(words[start] ?? '')
  if (RUNS_MANY.test(first)) return words.slice(start + 1).flatMap(rolesOf)
  const at = LAUNCHERS.test(first) ? words.findIndex((word) => PROGRAMS.has(nameOf(word))) : start
  const role = PROGRAMS.get(nameOf(words[at] ?? ''))?.(words.slice(at + 1).join(' '))
  return role ? [role] : []
}

/** What the programs that a script names do. A program that we do not know has no role. */
export function rolesOf(script: string): Role[] {
  return readScript(script).commands.flatMap(rolesOfCommand)
}
