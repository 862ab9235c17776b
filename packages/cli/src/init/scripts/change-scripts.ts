import type { Manager } from '../inspect-app.js'
import { programStart, readScript } from './read-script.js'
import { rolesOf, type Role } from './script-role.js'

type Scripts = Record<string, string>

// These are part of a shell, so no other program can run them.
const SHELL_WORDS = /^(cd|set|export|source|exec|\.|!)$/

/** Whether a script does nothing but run one of the `others`, as `npm run serve` does. */
function onlyRuns(script: string, others: string[]): boolean {
  const name = /^(?:npm|pnpm|yarn|bun) (?:run )?(\S+)[^;&|]*$/.exec(script)?.[1]
  return others.some((other) => other === name)
}

/** Each script's role. Where the programs say nothing, as in `node scripts/build.js`, the script's name decides. */
function rolesIn(scripts: Scripts): Map<string, Role> {
  const roles = new Map<string, Role>()
  for (const [name, script] of Object.entries(scripts)) {
    const found = rolesOf(script)
    const role = (['dev', 'build'] as const).find((role) => found.includes(role)) ?? found[0]
    if (role) roles.set(name, role)
  }
  const having = (role: Role): string[] => [...roles.keys()].filter((name) => roles.get(name) === role)
  const guess = (name: string, role: Role): void => {
    if (scripts[name]?.trim() && !onlyRuns(scripts[name], having(role))) roles.set(name, role)
  }

  guess('dev', 'dev')
  // `start` often runs the production server, where our command may not even be installed.
  const startsDev = /[/\\:](start|dev|watch)\b|\b(dev|watch)\b|--(watch|serve)\b/.test(scripts.start ?? '')
  if (startsDev && !having('dev').length) guess('start', 'dev')
  if (roles.get('build') !== 'dev') guess('build', 'build')
  if (/[/\\]test\.[cm]?js\b/.test(scripts.test ?? '')) guess('test', 'check')
  return roles
}

/**
 * Puts our command in front of a script. Where that would change its meaning, the script moves to a name of its
 * own. The package manager then runs it in the same shell as before, which no quoting could promise on every system.
 */
function withCommand(name: string, role: Role, scripts: Scripts, manager: Manager): Scripts {
  const script = scripts[name]!
  const { commands, operators } = readScript(script)
  const start = programStart(script)
  // NODE_OPTIONS would apply to our process too, which would then take the port of `--inspect`.
  const isPlain =
    !operators.length &&
    !SHELL_WORDS.test(commands[0]![0]!) &&
    !script.slice(0, start).includes('NODE_OPTIONS=')
  if (role === 'dev' && isPlain) {
    return { [name]: `${script.slice(0, start)}intl-state dev ${script.slice(start)}` }
  }
  // After one of these, the script would go on although the languages were not built.
  if (role !== 'dev' && !operators.some((operator) => [';', '&', '||', '\n'].includes(operator))) {
    return { [name]: `intl-state build && ${script}` }
  }

  // Not `dev:app`, which a script such as `run-p dev:*` would run from itself.
  let moved = `app-${name}`
  while (Object.hasOwn(scripts, moved)) moved = `app-${moved}`
  const run = `${manager} run ${/^[\w:.-]+$/.test(moved) ? moved : `"${moved}"`}${manager === 'npm' ? ' --' : ''}`
  return { [name]: role === 'dev' ? `intl-state dev ${run}` : `intl-state build && ${run}`, [moved]: script }
}

/** The scripts that an app lacks, or must change, so that all of them see the latest built folder. */
export function scriptsForBuiltFolder(scripts: Scripts, manager: Manager): Scripts {
  const isDone = (name: string): boolean =>
    /\bintl-state (build|dev)\b/.test(scripts[name]!) ||
    (name.startsWith('app-') &&
      Object.values(scripts).some((script) => script.startsWith('intl-state ') && script.includes(name)))
  const changes = [...rolesIn(scripts)].filter(([name]) => !isDone(name))
  return Object.assign({}, ...changes.map(([name, role]) => withCommand(name, role, scripts, manager)))
}

/** The scripts that must change under the Vite plugin. It writes the types too, but Vite starts only after `tsc`. */
export function scriptsForPlugin(scripts: Scripts): Scripts {
  const changes = Object.entries(scripts)
    .filter(([, script]) => rolesOf(script).includes('types') && !script.includes('intl-state types'))
    .map(([name, script]) => [name, `intl-state types && ${script}`])
  return Object.fromEntries(changes)
}
