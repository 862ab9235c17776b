import { invalidFile, problemsOf } from '../catalog-error.js'
import type { Problem } from '../problem.js'
import type { ReviewedLanguage } from '../check/review-languages.js'
import { messagesOf } from '../catalogs/tree.js'
import { filesNamingKeys, type AppFile } from './files-naming-keys.js'
import { findKeysInApp } from './find-keys-in-app.js'
import { findKeysInData, findKeysInJson, findKeysInText } from './find-keys-in-text.js'
import { findKeys } from './find-keys.js'
import { indexKeys, keysMatching, joinKey, type KeyIndex } from './key-index.js'
import { KeyUses } from './key-uses.js'
import type { LangNames } from './lang-names.js'
import { lineAt } from './line-at.js'
import { parseCode } from './parse-code.js'

export interface UnusedKeyOptions {
  /** The folders of the app's code. With them, each key that no code uses is a warning. */
  src?: string | string[]
  /** The keys that come from data and are written nowhere in the code, such as `errors.*`. */
  keep?: string[]
}

/** The keys that a file of any kind may reach, taken cautiously. It throws for a script that does not parse. */
export async function usesIn(
  { file, kind, code }: AppFile,
  index: KeyIndex,
  names: LangNames,
): Promise<KeyUses> {
  if (kind === 'json') return findKeysInJson(code, index)
  if (kind === 'markup') return findKeysInText(code, index)
  if (kind === 'data') return findKeysInData(code, index)
  const parsed = await parseCode(file, code)
  const [error] = parsed.errors
  if (!error) return findKeys(parsed, index, { names, isCautious: true })
  const line = lineAt(code, error.labels[0]?.start ?? 0)
  throw invalidFile(file, `Could not look for keys: ${error.message}.`, 'Mend the syntax.', line)
}

/**
 * Lists the default language's keys that no file can reach. Somebody will delete a key that is listed. So if a file
 * cannot be read, or the code may ask for any key, this reports that place and lists no key.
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
  const { files, problems } = filesNamingKeys(folders, languages)
  const unparsed = new Map<AppFile, Problem[]>()
  const { uses } = await findKeysInApp(files, (file, names) =>
    usesIn(file, index, names).catch((error) => {
      unparsed.set(file, problemsOf(error))
      return new KeyUses(index)
    }),
  )

  const obstacles = [...problems, ...[...unparsed.values()].flat()]
  for (const [{ file, code }, { keys, reaches }] of uses) {
    for (const key of keys) used.add(key)
    for (const { prefix, start } of reaches) {
      if (prefix) for (const key of index.startingWith(prefix)) used.add(key)
      else if (!keep) obstacles.push(anyKey(file, lineAt(code, start)))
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
