import { resolve } from 'node:path'
import { invalidFile, problemsOf } from '../catalog-error.js'
import type { Problem } from '../problem.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import { readText } from '../catalogs/read-text.js'
import { messagesOf } from '../catalogs/tree.js'
import { findKeysInJson, findKeysInText } from './find-keys-in-text.js'
import { findKeys } from './find-keys.js'
import { indexKeys, keysMatching, joinKey, type KeyIndex } from './key-index.js'
import type { KeyUses } from './key-uses.js'
import { lineAt } from './line-at.js'
import { parseCode } from './parse-code.js'
import { sourceFiles } from './source-files.js'

export interface UnusedKeyOptions {
  /** The folders of the app's code. With them, each key that no code uses is a warning. */
  src?: string | string[]
  /** The keys that come from data and are written nowhere in the code, such as `errors.*`. */
  keep?: string[]
}

const SCRIPT = /(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/i
const JSON_FILE = /\.json[c5]?$/i
const MARKUP = /\.(vue|svelte|astro|mdx|html)$/i

async function usesIn(file: string, code: string, index: KeyIndex): Promise<KeyUses> {
  if (JSON_FILE.test(file)) return findKeysInJson(code, index)
  if (MARKUP.test(file)) return findKeysInText(code, index)
  const parsed = await parseCode(file, code)
  const [error] = parsed.errors
  if (!error) return findKeys(parsed, index, true)
  const line = lineAt(code, error.labels[0]?.start ?? 0)
  throw invalidFile(file, `Could not look for keys: ${error.message}.`, 'Mend the syntax.', line)
}

/** The app's files, less the catalogs, which may lie among them. */
function filesOf(folders: string[], languages: ReviewedLanguage[]): string[] {
  const catalogs = languages.flatMap(({ catalogs }) => [...catalogs.values()])
  const skipped = new Set(catalogs.map(({ file }) => resolve(file)))
  return folders.flatMap((folder) => {
    const files = sourceFiles(folder).filter((file) => !skipped.has(resolve(file)))
    const code = files.filter((file) => SCRIPT.test(file) || MARKUP.test(file))
    if (code.length) return [...code, ...files.filter((file) => JSON_FILE.test(file))]
    throw invalidFile(folder, 'There is no code here.', "Give the folder that holds the app's code.")
  })
}

/**
 * Lists the default language's keys that no code can reach. Where a file cannot be read, or any key may be
 * asked for, it says so and lists none: a listed key is one that somebody will delete.
 */
export async function unusedKeys(
  languages: ReviewedLanguage[],
  { src = [], keep }: UnusedKeyOptions,
): Promise<Problem[]> {
  const folders = [src].flat()
  if (!folders.length) return []
  const base = languages[0]!
  const index = indexKeys(base)
  const used = new Set(keep?.flatMap((pattern) => keysMatching(index, pattern)))
  const obstacles: Problem[] = []

  for (const file of filesOf(folders, languages)) {
    try {
      const code = readText(file)
      const { keys, reaches } = await usesIn(file, code, index)
      for (const key of keys) used.add(key)
      for (const { prefix, start } of reaches) {
        if (prefix) for (const key of index.startingWith(prefix)) used.add(key)
        else if (!keep) obstacles.push(anyKey(file, lineAt(code, start)))
      }
    } catch (error) {
      obstacles.push(...problemsOf(error))
    }
  }
  if (obstacles.length) return obstacles

  return [...base.catalogs].flatMap(([namespace, { file, kept }]) =>
    [...messagesOf(kept)]
      .filter(([path]) => !used.has(joinKey(namespace, path.join('.'))))
      .map(([path, message]): Problem => ({
        severity: 'warning',
        code: 'UNUSED_KEY',
        file: message.file ?? file,
        line: message.line,
        language: base.code,
        key: path.join('.'),
        message: 'No code uses this key.',
        fix: 'Remove it, or name it in "intlState.keep" of package.json if it comes from data.',
      })),
  )
}

function anyKey(file: string, line: number): Problem {
  return {
    severity: 'warning',
    code: 'DYNAMIC_KEY',
    file,
    line,
    message: 'Any key may be asked for here, so none is listed as unused.',
    fix: 'Look it up in its group, or list the keys that come from data in "intlState.keep" of package.json, as in ["errors.*"] ([] for none).',
  }
}
