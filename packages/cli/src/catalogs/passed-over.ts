import { existsSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import type { Problem } from '../problem.js'
import { CATALOG_EXTENSION, foundFile, listFiles, type ListedFile } from './find-files.js'
import { looksLikeCode, standardSpelling, suggestCode } from './language-codes.js'
import { locateLanguage } from './locate-language.js'
import { otherFormat } from './other-formats.js'
import { readCatalog, type Catalog } from './read-catalogs.js'

type Reason = Pick<Problem, 'message' | 'fix'>

const OR_HIDE = 'If it is no catalog, start its name with _.'

/** Whether a file has the namespace of one of the default language's catalogs, or mostly the keys of one. */
export async function resembles(listed: ListedFile, models: Catalog[]): Promise<boolean> {
  const found = foundFile(listed)
  if (found.namespace) {
    const path = listed.stem.split('/')
    if (models.some(({ namespace }) => namespace && namespace === path.slice(1).join('/'))) return true
  }
  // A script is run to be read, which only one that is named like a language should be.
  if (!found.isJson && (found.namespace || !looksLikeCode(found.code))) return false
  const catalog = await readCatalog(found).catch(() => undefined)
  const keys = [...(catalog?.tree.children.keys() ?? [])]
  // Translators' tools start a language as `{}`.
  if (catalog?.isJson && !keys.length)
    return !found.namespace && looksLikeCode(found.code) && models.length > 0
  return models.some(({ tree }) => keys.filter((key) => tree.children.has(key)).length * 2 > keys.length)
}

function unknownName(code: string, isFolder: boolean): Reason {
  const likely = suggestCode(code)
  const rename = `Rename it to ${likely ? `"${likely}"` : "its language's code"}`
  if (!looksLikeCode(code)) {
    return {
      message: `"${code}" is not a language code.`,
      fix: `${rename}; a made-up one is written like en-x-pirate. ${OR_HIDE}`,
    }
  }
  const where = isFolder ? `a new ${code}.json` : 'it'
  return {
    message: `"${code}" is not a language that this platform knows.`,
    fix: `${rename}, or keep the code and put "$": "<its name>" in ${where}. ${OR_HIDE}`,
  }
}

async function reasonFor(listed: ListedFile, models: Catalog[]): Promise<Reason | undefined> {
  const { stem, extension } = listed
  const { code, namespace, isJson } = foundFile(listed)
  if (!CATALOG_EXTENSION.test(extension)) {
    const format = otherFormat(extension)
    return format && (!models.length || locateLanguage(stem)) ? format : undefined
  }
  const located = locateLanguage(stem)
  // In its right place, it was read and found to be a helper.
  if (located?.code === code) return undefined
  const isAlike = await resembles(listed, models)
  if (located && (isAlike || !models.length || (isJson && stem.split(/[./]/).includes(located.code)))) {
    const place = `${standardSpelling(located.code)}/${located.namespace}.${extension}`
    return {
      message: 'Its path does not start with its language.',
      fix: `Move it to ${standardSpelling(located.code)}.${extension}, or to ${place} as a namespace. ${OR_HIDE}`,
    }
  }
  return isAlike ? unknownName(code, !!namespace) : undefined
}

/**
 * Warns of each file that looks like a translation and is not among `used`. `models` are the default
 * language's catalogs, if there are any.
 */
export async function passedOver(
  dir: string,
  used: { file: string }[],
  models: Catalog[],
): Promise<Problem[]> {
  const files = new Set(used.map(({ file }) => file))
  const imported = new Set((used as Partial<Catalog>[]).flatMap(({ script }) => script?.inputs ?? []))
  const problems: Problem[] = []
  const named = new Set<string>()
  for (const listed of listFiles(dir)) {
    const { file, stem } = listed
    if (files.has(file) || imported.has(realpathSync(file))) continue
    if (stem.includes('/') && existsSync(join(dir, stem.split('/')[0]!, '.intl-state-files'))) continue
    const reason = await reasonFor(listed, models)
    if (!reason) continue
    // A folder's files share their reason, which is given once.
    const id = `${stem.split('/')[0]} ${reason.message} ${reason.fix}`
    if (named.has(id)) continue
    named.add(id)
    const message = `Not read${stem.includes('/') ? ', nor are others like it there' : ''}. ${reason.message}`
    problems.push({ severity: 'warning', code: 'IGNORED_FILE', file, message, fix: reason.fix })
  }
  return problems
}
