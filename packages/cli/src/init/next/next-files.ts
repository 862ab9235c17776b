import { join } from 'node:path'
import { newScript, type Setup } from '../setup.js'

export type NextFiles = Record<
  'languages' | 'routing' | 'getLang' | 'slice' | 'store' | 'providers' | 'select' | 'proxy',
  string
>

/** Where `init` puts the files of a Next.js app. None is under `app`, where a file's name can make it a route. */
export function nextFiles(setup: Setup): NextFiles {
  const script = (name: string, hasJsx = false): string => newScript(setup, join('lang', name), hasJsx)
  return {
    languages: script('languages'),
    routing: script('routing'),
    getLang: script('get-lang'),
    slice: script('lang-slice'),
    store: script('store'),
    providers: script('LangProviders', true),
    select: script('LanguageSelect', true),
    proxy: newScript(setup, 'proxy'),
  }
}
