import { bundlerOf } from './bundler-of.js'
import type { BuiltLanguage } from './compile-language.js'

const quote = JSON.stringify

// Vite finds this call by reading the code, and has no other way to take a hot update.
const VITE_HOT = `const hot = import.meta.hot
if (import.meta.hot) import.meta.hot.accept()`

// Under "type": "module", webpack and Rspack give a module no `module`.
const MODULE_HOT = `const hot =
  typeof __webpack_module__ === 'object' ? __webpack_module__.hot : typeof module === 'object' ? module.hot : undefined
if (hot) hot.accept()`

/** `import.meta` is a syntax error under Jest's CommonJS and in Metro, so only an app that needs it gets it. */
function hotCode(packages: ReadonlySet<string>): string {
  return bundlerOf(packages) === 'Vite' && !packages.has('jest') ? VITE_HOT : MODULE_HOT
}

function loadCode(file: string, packages: ReadonlySet<string>): string {
  if (bundlerOf(packages) !== 'Metro') return `() => import(${file})`
  // Metro's dev server makes a bundle of its own for each `import()`, and restarts the app when one of those changes.
  return `async () => (process.env.NODE_ENV === 'development' ? require(${file}) : import(${file}))`
}

/** `languages.js`, for an app with these dependencies. Each `import()` is spelled out, since Metro takes no variable. */
export function loaderCode(languages: BuiltLanguage[], core: string, packages: ReadonlySet<string>): string {
  const names = Object.fromEntries(languages.map(({ code, name }) => [code, name]))
  const rows = languages.flatMap(({ code, modules }) =>
    modules.map(({ namespace, complete, carriesGaps, path }) => {
      const facts = `${complete ? 'complete: true, ' : ''}${carriesGaps ? 'carriesGaps: true, ' : ''}`
      const load = loadCode(quote(`./${path}.js`), packages)
      return `  { code: ${quote(code)}, namespace: ${quote(namespace)}, ${facts}load: ${load} },\n`
    }),
  )
  return `import { readyLanguages } from '${core}/runtime'

const names = ${quote(names)}
const catalogs = [
${rows.join('')}]
${hotCode(packages)}

export const languages = readyLanguages(names, catalogs, hot)
`
}

/** `languages.d.ts`, which also fills in `Register`. */
export function loaderTypes(core: string): string {
  return `import type {} from '${core}'
import type { ReadyLanguages } from '${core}/runtime'
import type { Code, Messages } from './index.js'

export type { Code, Messages }

/**
 * Every language of the app, each loaded when it is needed.
 *
 * @example
 * new LangStore({ languages })
 */
export declare const languages: ReadyLanguages<Messages, Code>

declare module '${core}' {
  interface Register {
    messages: Messages
    languages: Code
  }
}
`
}
