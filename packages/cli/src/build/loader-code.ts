import type { BuiltLanguage, BuiltModule } from './compile-language.js'

const quote = JSON.stringify

function sourceCode({ complete, carriesGaps, path }: BuiltModule): string {
  return `complete: ${complete}, carriesGaps: ${carriesGaps}, load: () => import(${quote(`./${path}.js`)})`
}

/** `languages.js`. Each `import()` is spelled out, since Metro takes no variable. */
export function loaderCode(languages: BuiltLanguage[], core: string): string {
  const base = languages[0]!
  const own = languages.map(({ code, name, modules }) => {
    return `  ${quote(code)}: { name: ${quote(name)}, ${sourceCode(modules[0]!)} },\n`
  })
  const namespaces = base.modules.slice(1).map(({ namespace }) => {
    const sources = languages.flatMap(({ code, modules }) =>
      modules
        .filter((module) => module.namespace === namespace)
        .map((module) => `${quote(code)}: { ${sourceCode(module)} }`),
    )
    return `${quote(namespace)}: { ${sources.join(', ')} }`
  })
  return `import { LanguageMap } from '${core}'
import { lazyLanguages } from '${core}/loader'

export const languages = lazyLanguages(new LanguageMap({ $: ${quote(base.name)} }, ${quote(base.code)}), {
${own.join('')}}, { namespaces: { ${namespaces.join(', ')} } })
`
}

/** `languages.d.ts`, which also fills in `Register`. */
export function loaderTypes(core: string): string {
  return `import type {} from '${core}'
import type { LanguageLoader } from '${core}/loader'
import type { Code, Messages } from './index.js'

export type { Code, Messages }

/**
 * Every language of the app, each loaded when it is needed.
 *
 * @example
 * new LangStore({ languages })
 */
export declare const languages: LanguageLoader<Messages, Code>

declare module '${core}' {
  interface Register {
    messages: Messages
    languages: Code
  }
}
`
}
