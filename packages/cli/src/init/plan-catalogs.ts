import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { problemsOf } from '../catalog-error.js'
import { readProject } from '../check/read-project.js'
import { findFiles } from '../catalogs/find-files.js'
import type { Plan } from './plan.js'
import type { App } from './inspect-app.js'
import type { Setup } from './setup.js'

const ENGLISH = { language: 'Language', hello: 'Hello {name}!' }
const FRENCH = { language: 'Langue', hello: 'Bonjour {name} !' }

type Catalogs = Pick<Setup, 'dir' | 'defaultLanguage' | 'isFirstCatalog' | 'hasMessageErrors'>

async function catalogsIn(dir: string, defaultLanguage: string | undefined): Promise<Catalogs> {
  if (!existsSync(dir) || !findFiles(dir).length) {
    return { dir, defaultLanguage: defaultLanguage ?? 'en', isFirstCatalog: true, hasMessageErrors: false }
  }
  const { languages } = await readProject({ dir, defaultLanguage })
  const problems = languages.flatMap((language) => language.problems)
  const hasMessageErrors = problems.some(({ severity }) => severity === 'error')
  return { dir, defaultLanguage: languages[0]!.code, isFirstCatalog: false, hasMessageErrors }
}

/** Takes the folder that is given, or a usual one whose files build, or else a new one. */
export async function findCatalogs(app: App, dir?: string, defaultLanguage?: string): Promise<Catalogs> {
  if (dir) return catalogsIn(resolve(app.root, dir), defaultLanguage)
  const usual = [app.src, app.root].flatMap((folder) => [join(folder, 'locale'), join(folder, 'locales')])
  for (const candidate of usual) {
    // Files that do not build may be another library's.
    const found = await catalogsIn(candidate, defaultLanguage).catch((error) => void problemsOf(error))
    if (found && !found.isFirstCatalog) return found
  }
  return catalogsIn(usual[0]!, defaultLanguage)
}

/** Writes two languages if the app has none, so that the select box has something to switch. */
export function planCatalogs(setup: Setup, plan: Plan): void {
  const { dir, defaultLanguage, isFirstCatalog, hasMessageErrors } = setup
  if (hasMessageErrors)
    plan.leave('Some messages have errors, which do not stop the app. To list them, run "intl-state check".')
  if (!isFirstCatalog) return
  const write = (code: string, messages: object, what: string): void =>
    plan.create(join(dir, `${code}.json`), `${JSON.stringify(messages, null, 2)}\n`, what)
  const isFrench = /^fr($|[-_])/i.test(defaultLanguage)
  write(defaultLanguage, isFrench ? FRENCH : ENGLISH, 'the default language')
  write(isFrench ? 'en' : 'fr', isFrench ? ENGLISH : FRENCH, 'a translation to try')
}
